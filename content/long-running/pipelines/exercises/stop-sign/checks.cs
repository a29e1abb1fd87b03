using AwaitLab;
using Xunit;

public class SignChecks
{
    static Task<Exception> Start(BusFeed feed, FlipPanel panel) => Record.ExceptionAsync(() => new StopSign(feed, panel).RunAsync());

    static async Task<Exception> End(Task<Exception> run, FlipPanel panel)
    {
        Assert.True(await Task.WhenAny(run, Task.Delay(4321)) == run, "The feed had ended long ago, and RunAsync was still waiting.");
        Assert.True(!panel.Turning, "RunAsync ended while the panel was still turning.");
        return await run;
    }

    [Fact(DisplayName = "The panel does one thing at a time, and goes to the newest message")]
    public async Task Newest()
    {
        var panel = new FlipPanel { TurnMs = 930 };
        var feed = new BusFeed { Messages = [(20, "9 min"), (310, "8 min"), (110, "6 min"), (130, "5 min")] };
        Exception error = await End(Start(feed, panel), panel);
        Assert.True(error == null, $"Nothing failed, but RunAsync threw {error?.GetType().Name}.");
        Assert.True(!panel.Jumbled, $"The panel was given a message while it was still turning. It was given: {panel.Begun}.");
        Assert.True(panel.Begun == "9 min, 5 min",
            $"9 min came first. 8, 6 and 5 min came in the next 550 ms, while the panel should have been turning to 9. It should be given [9 min, 5 min], but was given [{panel.Begun}].");
        Assert.True(Lab.ElapsedMs < 2250, $"Two turns of the panel should be over at 1,880 ms, but RunAsync went on until {Lab.ElapsedMs}.");
        Assert.True(Lab.ThreadTimeMs < 400, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the panel.");
    }

    [Fact(DisplayName = "Reacts at once to news, and does nothing in between")]
    public async Task Quiet()
    {
        // Counts each time that code started by the sign is put on a thread.
        int wakes = 0;
        var mark = new AsyncLocal<bool>(change => { if (change.ThreadContextChanged && change.CurrentValue) Interlocked.Increment(ref wakes); });
        var panel = new FlipPanel { TurnMs = 30 };
        mark.Value = true;
        var run = Start(new BusFeed { Messages = [(20, "4 min"), (1750, "Due")] }, panel);
        mark.Value = false;
        await Task.Delay(413);
        string first = panel.Begun;
        Interlocked.Exchange(ref wakes, 0);
        await Task.Delay(800);
        int looks = Volatile.Read(ref wakes);
        await End(run, panel);
        Assert.True(first == "4 min", "A message came at 20 ms, with the panel free. At 400 ms it had not been shown.");
        Assert.True(looks == 0, $"In 800 ms without any news, your code woke up {(looks == 1 ? "once" : $"{looks} times")}.");
        Assert.True(panel.Begun == "4 min, Due", $"The feed gave 4 min and, much later, Due. The panel was given: {panel.Begun}.");
        Assert.True(Lab.ThreadTimeMs < 400, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "A jam costs only that message")]
    public async Task Jam()
    {
        var panel = new FlipPanel { TurnMs = 30, JamsOn = "7 min" };
        Exception error = await End(Start(new BusFeed { Messages = [(20, "7 min"), (610, "Diverted")] }, panel), panel);
        Assert.True(panel.Begun == "7 min, Diverted", $"The panel jammed on 7 min, and Diverted came later. It was given: {panel.Begun}.");
        Assert.True(error == null, $"One message jammed, and RunAsync threw {error?.GetType().Name}.");
    }

    [Fact(DisplayName = "If the feed fails, shows its last message and then throws")]
    public async Task FeedFails()
    {
        var panel = new FlipPanel { TurnMs = 570 };
        Exception error = await End(Start(new BusFeed { Messages = [(20, "2 min"), (260, "Cancelled")], Fails = true }, panel), panel);
        Assert.True(panel.Begun == "2 min, Cancelled", $"The feed gave the messages [2 min, Cancelled], and then failed. When RunAsync ended, the panel had been given [{panel.Begun}].");
        Assert.True(error is HttpRequestException, $"The feed threw HttpRequestException, but RunAsync threw {error?.GetType().Name ?? "nothing"}.");
    }
}
