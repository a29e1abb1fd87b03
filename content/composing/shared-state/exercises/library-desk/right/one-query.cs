using Microsoft.EntityFrameworkCore;

public class Desk(Library library)
{
    public async Task<int[]> CountLoansAsync(string[] members)
    {
        using LibraryDb db = library.Open();
        List<Loan> loans = await db.Loans.Where(loan => members.Contains(loan.Member)).ToListAsync();
        return members.Select(member => loans.Count(loan => loan.Member == member)).ToArray();
    }
}
