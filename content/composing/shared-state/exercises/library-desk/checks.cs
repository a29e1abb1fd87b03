using System.Diagnostics;
using AwaitLab;
using Microsoft.EntityFrameworkCore;
using Xunit;

public class DeskChecks
{
    static async Task Expect(string expected, Library library, params string[] members)
    {
        int[] counts = null;
        Exception error = await Record.ExceptionAsync(async () => counts = await new Desk(library).CountLoansAsync(members));
        string family = string.Join(", ", members);
        Assert.True(error == null, $"The desk was asked about {family}, and threw: {error?.Message}");
        string actual = string.Join(", ", counts);
        Assert.True(actual == expected, $"The counts for [{family}] should be [{expected}], but the desk gave [{actual}].");
    }

    [Fact(DisplayName = "Counts each member's loans")]
    public async Task Counts()
    {
        Library.Lend("Ivy", "Max", "Ivy", "Noor", "Ivy");
        await Expect("1, 3, 0", new Library(), "Max", "Ivy", "Sam");
    }

    [Fact(DisplayName = "Takes the time of one query, with no thread tied up")]
    public async Task Overlaps()
    {
        Library.Lend("Bo", "Lee", "Bo");
        // Entity Framework is slow to prepare a query for the first time.
        await Expect("2", new Library(), "Bo");
        var clock = Stopwatch.StartNew();
        var heldBefore = Lab.ThreadTimeMs;
        await Expect("2, 1", new Library { QueryMs = 1000 }, "Bo", "Lee");
        long ms = clock.ElapsedMilliseconds;
        var held = Lab.ThreadTimeMs - heldBefore;
        Assert.True(ms < 1700, $"A query takes 1000 ms, but the desk took {ms} ms for two members.");
        Assert.True(held < 700, $"Threads were held for {held} ms, only to wait for the database.");
    }

    [Fact(DisplayName = "Disposes every context")]
    public async Task Disposes()
    {
        Library.Lend("Eve");
        var library = new Library();
        await Expect("0, 1", library, "Raj", "Eve");
        foreach (LibraryDb db in library.Opened())
        {
            Exception error = await Record.ExceptionAsync(() => db.Loans.CountAsync());
            Assert.True(error is ObjectDisposedException, "The desk had given its answer, but a context that it opened had not been disposed.");
        }
    }
}
