// fails: On the UI thread, the caller does not pause
using System.Runtime.CompilerServices;
using System.Windows.Threading;

public static class DispatcherExtensions
{
    public static UiSwitch SwitchTo(this Dispatcher dispatcher, CancellationToken token) => new(dispatcher, token);
}

public readonly struct UiSwitch(Dispatcher dispatcher, CancellationToken token) : INotifyCompletion
{
    public UiSwitch GetAwaiter() => this;
    public bool IsCompleted => false;
    public void OnCompleted(Action continuation) => dispatcher.InvokeAsync(continuation);
    public void GetResult() => token.ThrowIfCancellationRequested();
}
