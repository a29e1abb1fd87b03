using AwaitLab;
using Xunit;

public class PumpChecks
{
    [Fact(DisplayName = "Without a cancellation, the caller gets the hold or the refusal")]
    public async Task HandsOver()
    {
        var terminal = new CardTerminal { ReplyMs = 700 };
        using var driver = new CancellationTokenSource();
        Hold hold = await new Pump(terminal).AuthorizeAsync("4417", driver.Token);
        Assert.True(hold == terminal.Hold, "The bank placed a hold, but the caller was not given it.");
        Assert.True(terminal.Requests == 1, $"The bank was asked {terminal.Requests} times.");
        driver.Cancel();
        await Task.Delay(200);
        Assert.True(hold.Releases == 0, "The hold had been handed over and the fuel was flowing, but the pump released it.");

        Exception error = await Record.ExceptionAsync(() =>
            new Pump(new CardTerminal { ReplyMs = 200, Refuses = true }).AuthorizeAsync("0000", CancellationToken.None));
        Assert.True(error is RefusedException, $"The bank refused the card, but the caller got {error?.GetType().Name ?? "no exception"}.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Cancel throws at once, and a late hold is released when it comes")]
    public async Task Releases()
    {
        foreach (var (cancelMs, replyMs) in new[] { (200, 900), (400, 2300) })
        {
            var terminal = new CardTerminal { ReplyMs = replyMs };
            await CancelAt(cancelMs, terminal);
            await Task.Delay(replyMs - cancelMs + 300);
            Assert.True(terminal.Hold.Releases == 1,
                $"The driver left at {cancelMs} ms and the hold arrived at {replyMs} ms. It should be released once, but was released {terminal.Hold.Releases} times.");
        }
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "A late refusal is observed, and does no harm")]
    public async Task ObservesRefusal()
    {
        await CancelAt(250, new CardTerminal { ReplyMs = 1000, Refuses = true });
        await Task.Delay(1100);
    }

    [Fact(DisplayName = "Does not ask the bank if the token is cancelled already")]
    public async Task ChecksFirst()
    {
        var terminal = new CardTerminal { ReplyMs = 300 };
        Exception error = await Record.ExceptionAsync(() => new Pump(terminal).AuthorizeAsync("4417", new CancellationToken(true)));
        await Lab.WhenIdle();
        Assert.True(terminal.Requests == 0, "The driver had already cancelled, but the bank was asked to hold their money.");
        Assert.True(error is OperationCanceledException, $"The driver had already cancelled, but the caller got {error?.GetType().Name ?? "no exception"}.");
    }

    static async Task CancelAt(int ms, CardTerminal terminal)
    {
        using var driver = new CancellationTokenSource(ms);
        var began = Lab.ElapsedMs;
        Exception error = await Record.ExceptionAsync(() => new Pump(terminal).AuthorizeAsync("4417", driver.Token));
        var took = Lab.ElapsedMs - began;
        Assert.True(took < ms + 300, $"The driver pressed Cancel at {ms} ms, and had to wait until {took} ms.");
        Assert.True(error is OperationCanceledException, $"The driver pressed Cancel, but the caller got {error?.GetType().Name ?? "no exception"}.");
    }
}
