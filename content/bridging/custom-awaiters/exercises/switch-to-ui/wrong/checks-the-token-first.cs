// fails: A cancelled token throws, on the UI thread
using System.Runtime.CompilerServices;
using System.Windows.Threading;

public static class DispatcherExtensions
{
    public static UiSwitch SwitchTo(this Dispatcher dispatcher, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        return new(dispatcher);
    }
}

public readonly struct UiSwitch(Dispatcher dispatcher) : INotifyCompletion
{
    public UiSwitch GetAwaiter() => this;
    public bool IsCompleted => dispatcher.CheckAccess();
    public void OnCompleted(Action continuation) => dispatcher.InvokeAsync(continuation);
    public void GetResult() { }
}
