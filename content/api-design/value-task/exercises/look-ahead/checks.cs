using AwaitLab;
using Xunit;

public class LookaheadChecks
{
    readonly Dictation dictation = new();

    static async Task<string> Word(Func<ValueTask<string>> call)
    {
        try { return await call().AsTask().WaitAsync(TimeSpan.FromSeconds(5)); }
        catch (TimeoutException) { return "(no word)"; }
        catch (InvalidOperationException) { return "(InvalidOperationException)"; }
    }

    [Fact(DisplayName = "Gives words that are at hand without pausing")]
    public async Task AtHand()
    {
        var words = new Lookahead(dictation);
        dictation.Say("new line please");
        var got = new List<string>();
        foreach (bool peeks in new[] { false, true, true, false, false })
        {
            Task<string> word = Word(() => peeks ? words.PeekAsync() : words.ReadAsync());
            Assert.True(word.IsCompleted, $"\"new line please\" had been said already, and the calls so far gave [{string.Join(" ", got)}]. Then {(peeks ? "PeekAsync" : "ReadAsync")} returned a ValueTask that had not finished.");
            got.Add(await word);
        }
        string text = string.Join(" ", got);
        Assert.True(text == "new line line line please", $"On \"new line please\", the calls read, peek, peek, read, read should give [new line line line please]. They gave [{text}].");
    }

    [Fact(DisplayName = "Peeks and reads words that come late")]
    public async Task Late()
    {
        var words = new Lookahead(dictation);
        Task<string> peek = Word(() => words.PeekAsync());
        await Task.Delay(100);
        dictation.Say("open quote");
        string text = $"{await peek} {await Word(() => words.PeekAsync())} {await Word(() => words.ReadAsync())} {await Word(() => words.ReadAsync())}";
        Assert.True(text == "open open open quote", $"\"open quote\" was said during the first peek. The calls peek, peek, read, read should give [open open open quote]. They gave [{text}].");
    }

    [Fact(DisplayName = "A peek that is still waiting loses no word")]
    public async Task Abandoned()
    {
        var words = new Lookahead(dictation);
        dictation.WrapsATask = true;
        Task<string>[] calls = [Word(() => words.PeekAsync()), Word(() => words.PeekAsync()), Word(() => words.ReadAsync())];
        await Task.Delay(100);
        dictation.Say("yours very truly");
        string text = $"{string.Join(" ", await Task.WhenAll(calls))} {await Word(() => words.ReadAsync())}";
        Assert.True(text == "yours yours yours very", $"Two peeks and a read were waiting when \"yours very truly\" was said. They, and one more read, should give [yours yours yours very]. They gave [{text}].");
    }
}
