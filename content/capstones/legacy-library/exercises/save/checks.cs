using AwaitLab;
using Xunit;

public class SaveChecks
{
    static Task<string> Save(string method, string room, params string[] letters) => Outside.Outcome(async () =>
    {
        using var unit = new UnitOfWork();
        unit.Add(new Booking(room, "Ada"));
        foreach (string letter in letters) unit.Post(letter);
        if (method == "Save") unit.Save();
        else await unit.SaveAsync();
    });

    [Fact(DisplayName = "Save commits on its caller's thread, and then sends the letters")]
    public async Task Blocking()
    {
        int caller = Environment.CurrentManagedThreadId;
        string outcome = await Save("Save", "Hall", "Welcome");
        Assert.True(outcome == "no exception", $"Nothing went wrong, but Save threw {outcome}.");
        Assert.True(Outside.Log == "saved Hall for Ada, sent \"Welcome\"", $"When Save returned, it should have saved the booking and then sent the letter. It had done: {Outside.Log}.");
        Assert.True(Outside.Blocked.ContainsKey(caller), "Save was called on the UI thread, but did not make a blocking commit there.");
    }

    [Fact(DisplayName = "SaveAsync does the same, and holds no thread")]
    public async Task Pausing()
    {
        (Outside.DatabaseMs, Outside.MailMs) = (600, 500);
        string outcome = await Save("SaveAsync", "Loft", "Enjoy it");
        Assert.True(outcome == "no exception", $"Nothing went wrong, but SaveAsync threw {outcome}.");
        Assert.True(Outside.Log == "saved Loft for Ada, sent \"Enjoy it\"", $"When SaveAsync ended, it should have saved the booking and then sent the letter. It had done: {Outside.Log}.");
        Assert.True(Lab.ThreadTimeMs < 350, $"A thread was held for {Lab.ThreadTimeMs} ms while the database and the mailer worked.");
    }

    [Fact(DisplayName = "A failed commit reaches the caller, and sends nothing")]
    public async Task CommitFails()
    {
        Outside.DownFor = "Cellar";
        foreach (string method in new[] { "SaveAsync", "Save" })
        {
            string outcome = await Save(method, "Cellar", "Welcome");
            await Lab.WhenIdle();
            Assert.True(outcome == "IOException", $"The commit failed with an IOException, but the caller of {method} got {outcome}.");
            Assert.True(Outside.Log == "nothing", $"The commit failed, but {method} {Outside.Log}.");
        }
    }

    [Fact(DisplayName = "A letter that bounces is kept, and spoils nothing")]
    public async Task LetterFails()
    {
        foreach (string method in new[] { "SaveAsync", "Save" })
        {
            string outcome = await Save(method, "Hall", $"Nobody, by {method}", $"Ada, by {method}");
            Assert.True(outcome == "no exception", $"The booking was saved and a letter bounced. The caller of {method} got {outcome}, and would book again.");
            Assert.True(Outside.Log.Contains($"kept \"Nobody, by {method}\""), $"A letter bounced, and {method} did not keep it for later.");
            Assert.True(Outside.Log.Contains($"sent \"Ada, by {method}\""), $"The first of two letters bounced, and {method} did not send the second.");
            Assert.False(Outside.Log.Contains($"kept \"Ada, by {method}\""), $"{method} kept a letter that had been sent, so it would go twice.");
        }
    }
}
