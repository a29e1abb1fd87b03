using AwaitLab;
using Xunit;

public class LetterChecks
{
    static Crm NewCrm(string town = "Ely") => new() { Record = new() { ["town"] = town, ["day"] = "Friday", ["fee"] = "40" } };

    [Fact(DisplayName = "Fills in the letter, or throws the server's own exception")]
    public async Task Writes()
    {
        string letter = await new LetterWriter(NewCrm("Hull")).WriteAsync("{day} in {town}: {day}!");
        Assert.True(letter == "Friday in Hull: Friday!", $"The letter should read \"Friday in Hull: Friday!\", but was \"{letter}\".");
        Exception error = await Record.ExceptionAsync(() => new LetterWriter(NewCrm()).WriteAsync("Dear {title}"));
        Assert.True(error is HttpRequestException, $"The server threw an HttpRequestException, but the caller got {error?.GetType().Name ?? "no exception"}.");
    }

    [Fact(DisplayName = "Asks once for each field, and for all at the same time")]
    public async Task Overlaps()
    {
        Crm crm = NewCrm();
        await new LetterWriter(crm).WriteAsync("{fee} on {day}, only {fee}");
        Assert.True(crm.Asked == 2, $"The letter uses two different fields, but the server got {crm.Asked} requests.");
        Assert.True(Lab.ElapsedMs < 950, $"A request takes a little over 500 ms, but a letter with two fields took {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "No thread is blocked")]
    public async Task HoldsNoThread()
    {
        Crm crm = NewCrm();
        crm.ReplyMs = 1500;
        await new LetterWriter(crm).WriteAsync("See you in {town}");
        Assert.True(Lab.LongestUiFreezeMs < 300, $"The window was frozen for {Lab.LongestUiFreezeMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"The window stayed alive, but a thread was held for {Lab.ThreadTimeMs} ms, only to wait for the server.");
    }
}
