using AwaitLab;
using Xunit;

public class SyncChecks
{
    [Fact(DisplayName = "Gives each message a second, then stops it and moves on")]
    public async Task Skips()
    {
        var server = new MailServer { Sizes = [650, 4000, 600] };
        using var stop = new CancellationTokenSource();
        List<string> messages = null;
        Exception error = await Record.ExceptionAsync(async () => messages = await new MailSync(server).FetchAsync([2, 1, 0], stop.Token));
        Assert.True(error == null, $"Nobody pressed Stop, but one slow message ended the sync with {error?.GetType().Name}.");
        string got = string.Join(", ", messages);
        Assert.True(got == "message 2, message 0", $"Only message 1 takes over a second, so the result should be [message 2, message 0]. It was [{got}].");
        Assert.True(Lab.ElapsedMs > 2150 && Lab.ElapsedMs < 2700,
            $"One at a time, 600 ms, a second and 650 ms make 2250 ms. The sync took {Lab.ElapsedMs} ms.");
        Assert.True(server.Active == 0, "Message 1 was skipped, but its download was never stopped.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Stop ends the download at once, and the sync throws")]
    public async Task Stops()
    {
        await StopDuring([0, 1, 2], 250, "the first of three messages");
        await StopDuring([2, 1], 450, "the last message");
    }

    static async Task StopDuring(int[] ids, int atMs, string which)
    {
        var server = new MailServer { Sizes = [900, 3000, 200] };
        using var stop = new CancellationTokenSource(atMs);
        var began = Lab.ElapsedMs;
        Exception error = await Record.ExceptionAsync(() => new MailSync(server).FetchAsync(ids, stop.Token));
        var took = Lab.ElapsedMs - began;
        Assert.True(took < atMs + 300, $"Stop was pressed at {atMs} ms, during {which}, but the sync went on until {took} ms.");
        Assert.True(error is OperationCanceledException,
            $"Stop was pressed during {which}, but the sync {(error == null ? "reported success" : $"threw {error.GetType().Name}")}.");
        await Task.Delay(150);
        Assert.True(server.Active == 0, $"Stop was pressed during {which}. The sync ended, but the download is still running.");
    }

    [Fact(DisplayName = "Leaves no timer and no link behind")]
    public async Task CleansUp()
    {
        var server = new MailServer { Sizes = [150, 200] };
        using var stop = new CancellationTokenSource();
        await new MailSync(server).FetchAsync([0, 1], stop.Token);
        var own = server.Tokens.Where(token => token != stop.Token && !token.IsCancellationRequested).ToList();

        // A timer may belong to a source whose token the server never saw, so wait for every timer that is set.
        var ended = Lab.ElapsedMs;
        await Lab.WhenIdle();
        var lingered = Lab.ElapsedMs - ended;
        Assert.True(lingered < 400, $"The sync was over, but it left a timer running for another {lingered} ms.");
        stop.Cancel();
        int fired = own.Count(token => token.IsCancellationRequested);
        Assert.True(fired == 0, $"The sync was over, but {fired} of its sources were still linked to the caller's token.");
    }
}
