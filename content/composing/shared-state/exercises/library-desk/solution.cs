using Microsoft.EntityFrameworkCore;

public class Desk(Library library)
{
    public async Task<int[]> CountLoansAsync(string[] members)
    {
        return await Task.WhenAll(members.Select(member => CountAsync(member)));
    }

    private async Task<int> CountAsync(string member)
    {
        // The queries overlap, but no context sees more than one of them.
        // The await keeps this context open until its query has finished.
        using LibraryDb db = library.Open();
        return await db.Loans.CountAsync(loan => loan.Member == member);
    }
}
