using AwaitLab;
using Xunit;

public class FareChecks
{
    static string Name(Exception error) => error?.GetType().Name ?? "nothing";

    static async Task<Exception> Upload(Accounts accounts, string story)
    {
        Task<Exception> upload = Record.ExceptionAsync(() => new FareUpload(accounts.Source, accounts).RunAsync());
        Assert.True(await Task.WhenAny(upload, Task.Delay(4321)) == upload, $"{story} Four seconds after the start, RunAsync was still waiting.");
        Assert.True(!accounts.Source.Connected, $"{story} RunAsync ended while the validator was still being read.");
        return await upload;
    }

    [Fact(DisplayName = "Posts every fare in order, while the next is being read")]
    public async Task Overlaps()
    {
        var accounts = new Accounts { PostMs = 310, Source = new() { Fares = 4, ReadMs = number => 290 } };
        Exception error = await Upload(accounts, "Nothing failed.");
        Assert.True(error == null, $"Nothing failed, but RunAsync threw {Name(error)}.");
        Assert.True(accounts.Posted == "1, 2, 3, 4", $"The validator had fares 1 to 4. When RunAsync ended, the accounts had \"{accounts.Posted}\".");
        Assert.True(!accounts.Overlapped, "Two fares were being posted at the same time.");
        Assert.True(Lab.ElapsedMs < 2000, $"Four fares took {Lab.ElapsedMs} ms. With reading and posting overlapped, they need about 1,530.");
    }

    [Fact(DisplayName = "Never holds more than six fares")]
    public async Task Bounded()
    {
        var accounts = new Accounts { PostMs = 61, Source = new() { Fares = 9, ReadMs = number => 2 } };
        await Upload(accounts, "Nothing failed.");
        Assert.True(accounts.MostHeld <= 6, $"The accounts were slow, and {accounts.MostHeld} fares had been read and not yet posted. A fare that either stage has in hand counts too.");
        Assert.True(accounts.Posted == "1, 2, 3, 4, 5, 6, 7, 8, 9", $"The accounts were slow, and of nine fares they got \"{accounts.Posted}\".");
        accounts = new Accounts { PostMs = 1510, FailsAt = 1, Source = new() { Fares = 9 } };
        await Upload(accounts, "The accounts stalled on the first fare, and then failed.");
        Assert.True(accounts.Source.Read <= 6, $"The accounts stalled on the first fare, and meanwhile {accounts.Source.Read} fares were read.");
    }

    [Fact(DisplayName = "If the validator fails, posts what was read and then throws")]
    public async Task ValidatorFails()
    {
        var accounts = new Accounts { PostMs = 61, Source = new() { FailsAt = 4 } };
        Exception error = await Upload(accounts, "The validator failed at fare 4.");
        Assert.True(error is IOException, $"The validator threw IOException, but RunAsync threw {Name(error)}.");
        Assert.True(accounts.Posted == "1, 2, 3", $"Fares 1 to 3 were read before the failure. When RunAsync ended, the accounts had \"{accounts.Posted}\".");
    }

    [Fact(DisplayName = "If the accounts fail, stops reading at once and throws")]
    public async Task AccountsFail()
    {
        foreach (int slowAt in new[] { 9, 2 })
        {
            var accounts = new Accounts { FailsAt = 1, Source = new() { Fares = 9, ReadMs = number => number == slowAt ? 1700 : 7 } };
            string story = $"The accounts failed after 150 ms, {(slowAt == 2 ? "during a slow read" : "with the reading well ahead")}.";
            var began = Lab.ElapsedMs;
            Exception error = await Upload(accounts, story);
            Assert.True(Lab.ElapsedMs - began < 900, $"{story} RunAsync went on for {Lab.ElapsedMs - began} ms.");
            Assert.True(error is HttpRequestException, $"{story} They threw HttpRequestException, but RunAsync threw {Name(error)}.");
        }
    }
}
