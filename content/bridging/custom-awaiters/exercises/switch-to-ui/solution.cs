using System.Runtime.CompilerServices;
using System.Windows.Threading;

public static class DispatcherExtensions
{
    public static UiSwitch SwitchTo(this Dispatcher dispatcher, CancellationToken token) =>
        new(dispatcher, token);
}

public readonly struct UiSwitch(Dispatcher dispatcher, CancellationToken token) : INotifyCompletion
{
    public UiSwitch GetAwaiter() => this;

    // "Completed" means only that there is no need to pause.
    public bool IsCompleted => dispatcher.CheckAccess();

    // The continuation is the rest of the caller's method, and we choose where it runs.
    public void OnCompleted(Action continuation) => dispatcher.InvokeAsync(continuation);

    // Called by the caller's state machine as it goes on, paused or not. So this is on
    // the UI thread, and inside the caller's try.
    public void GetResult() => token.ThrowIfCancellationRequested();
}
