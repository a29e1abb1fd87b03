using System.Windows;
using System.Windows.Threading;
using AwaitLab;
using Xunit;

public class SwitchChecks
{
    readonly Dispatcher ui = Application.Current.Dispatcher;

    async Task<string> SwitchAsync(CancellationToken token)
    {
        string outcome = token.CanBeCanceled ? "got no exception, and continued" : "continued";
        try { await ui.SwitchTo(token); }
        catch (OperationCanceledException) { outcome = "caught the exception"; }
        return $"{outcome} on {(ui.CheckAccess() ? "the UI" : "a pool")} thread";
    }

    [Fact(DisplayName = "From the pool, the caller resumes on the UI thread, and blocks nothing")]
    public async Task Switches()
    {
        Task<Task<string>> call = Task.Factory.StartNew(() => SwitchAsync(CancellationToken.None));
        Thread.Sleep(300);
        bool wasReleased = call.IsCompleted;
        string outcome = await await call;
        Assert.True(outcome == "continued on the UI thread", $"A pool thread awaited SwitchTo while the UI thread was busy, and the method {outcome}.");
        Assert.True(wasReleased, "The UI thread was busy for 300 ms, and the pool thread was kept waiting for it all that time.");
    }

    [Fact(DisplayName = "On the UI thread, the caller does not pause")]
    public async Task GoesStraightOn()
    {
        Task<string> call = SwitchAsync(CancellationToken.None);
        Assert.True(call.IsCompleted, "The caller was on the UI thread already, but it paused, which lets other messages in.");
        Assert.True(await call == "continued on the UI thread", $"The caller was on the UI thread already, and it {await call}.");
    }

    [Fact(DisplayName = "A cancelled token throws, on the UI thread")]
    public async Task Cancels()
    {
        using var stop = new CancellationTokenSource();
        Task<string> queued = Task.Run(() => SwitchAsync(stop.Token));
        Thread.Sleep(200);
        stop.Cancel();
        Expect("while the caller was waiting for a busy UI thread", await queued);
        Expect("before a pool thread asked to switch", await Task.Run(() => SwitchAsync(stop.Token)));
        Expect("before the UI thread itself asked to switch", await SwitchAsync(stop.Token));

        static void Expect(string when, string outcome) =>
            Assert.True(outcome == "caught the exception on the UI thread", $"The token was cancelled {when}. The caller {outcome}.");
    }
}
