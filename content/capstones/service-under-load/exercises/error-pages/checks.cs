using AwaitLab;
using Xunit;

public class LedgerChecks
{
    [Fact(DisplayName = "Every quote in a rush is saved, four at a time, with no thread held")]
    public async Task SavesARush()
    {
        var database = new Database { SaveMs = 400 };
        var ledger = new Ledger(database);
        var references = new int[8];
        var errors = new Exception[8];
        var results = await Simulate.Requests(8, 11, async i =>
        {
            errors[i] = await Record.ExceptionAsync(async () => references[i] = await ledger.RecordAsync($"rider{i}", new Offer("Spoke", 50 + i)));
        });

        Exception error = errors.FirstOrDefault(each => each != null);
        Assert.True(error == null, $"Of eight customers, {errors.Count(each => each != null)} got an error page: \"{error?.Message}\"");
        Assert.True(database.MostWanted <= 4, "Four sessions were open, and the database was asked for a fifth.");
        string[] rows;
        lock (database.Rows) rows = database.Rows.ToArray();
        Assert.True(rows.Length == 8, $"Eight customers had been shown their quotes, and the database held {rows.Length}.");
        for (int i = 0; i < 8; i++)
        {
            Assert.True(rows.ElementAtOrDefault(references[i] - 7001) == $"rider{i} {50 + i}",
                $"The customer rider{i} was given the reference {references[i]}, which is not that of their quote.");
        }
        int slowest = results.Max(result => result.LatencyMs);
        Assert.True(slowest < 1050, $"Eight saves of 400 ms, four at a time, take 800 ms. One customer waited {slowest} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"Threads were held for {Lab.ThreadTimeMs} ms in all, only to wait for the database.");
    }

    [Fact(DisplayName = "A refused quote fails for that customer alone")]
    public async Task SurvivesRefusals()
    {
        var ledger = new Ledger(new Database { SaveMs = 30 });
        for (int refused = 0; refused <= 4; refused++)
        {
            Task<Exception> saving = Record.ExceptionAsync(() => ledger.RecordAsync(refused < 4 ? "" : "rider", new Offer("Rim", 72)));
            await Task.WhenAny(saving, Task.Delay(1000));
            Assert.True(saving.IsCompleted, $"After {refused} refused quotes, the next customer was left waiting, although the database was idle.");
            Exception error = await saving;
            if (refused < 4) Assert.True(error is ArgumentException, $"The database refused a quote with no name, but the caller got {error?.GetType().Name ?? "a reference"}.");
            else Assert.True(error == null, $"After four refused quotes, a good one failed: \"{error?.Message}\"");
        }
    }
}
