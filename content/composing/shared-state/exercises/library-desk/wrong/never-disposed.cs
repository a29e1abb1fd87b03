// fails: Disposes every context
using Microsoft.EntityFrameworkCore;

public class Desk(Library library)
{
    public async Task<int[]> CountLoansAsync(string[] members)
    {
        var counts = new List<Task<int>>();
        foreach (string member in members)
            counts.Add(library.Open().Loans.CountAsync(loan => loan.Member == member));

        return await Task.WhenAll(counts);
    }
}
