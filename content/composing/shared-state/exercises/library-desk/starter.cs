using Microsoft.EntityFrameworkCore;

public class Desk(Library library)
{
    public async Task<int[]> CountLoansAsync(string[] members)
    {
        using LibraryDb db = library.Open();

        var counts = new List<Task<int>>();
        foreach (string member in members)
            counts.Add(db.Loans.CountAsync(loan => loan.Member == member));

        return await Task.WhenAll(counts);
    }
}
