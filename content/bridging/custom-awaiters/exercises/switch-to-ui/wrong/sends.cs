// fails: From the pool, the caller resumes on the UI thread, and blocks nothing
using System.Runtime.CompilerServices;
using System.Windows.Threading;

public static class DispatcherExtensions
{
    public static UiSwitch SwitchTo(this Dispatcher dispatcher, CancellationToken token) => new(dispatcher, token);
}

public readonly struct UiSwitch(Dispatcher dispatcher, CancellationToken token) : INotifyCompletion
{
    public UiSwitch GetAwaiter() => this;
    public bool IsCompleted => dispatcher.CheckAccess();
    public void OnCompleted(Action continuation) => dispatcher.Invoke(continuation);
    public void GetResult() => token.ThrowIfCancellationRequested();
}
