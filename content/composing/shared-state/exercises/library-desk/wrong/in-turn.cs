// fails: Takes the time of one query, with no thread tied up
using Microsoft.EntityFrameworkCore;

public class Desk(Library library)
{
    public async Task<int[]> CountLoansAsync(string[] members)
    {
        using LibraryDb db = library.Open();

        var counts = new List<int>();
        foreach (string member in members)
            counts.Add(await db.Loans.CountAsync(loan => loan.Member == member));

        return counts.ToArray();
    }
}
