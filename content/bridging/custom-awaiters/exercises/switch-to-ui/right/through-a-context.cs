using System.Runtime.CompilerServices;
using System.Windows.Threading;

public static class DispatcherExtensions
{
    public static Hop SwitchTo(this Dispatcher dispatcher, CancellationToken token) => new(dispatcher, token);
}

public readonly struct Hop(Dispatcher dispatcher, CancellationToken token) : INotifyCompletion
{
    public Hop GetAwaiter() => this;
    public bool IsCompleted => dispatcher.CheckAccess();
    public void OnCompleted(Action continuation) =>
        new DispatcherSynchronizationContext(dispatcher).Post(_ => continuation(), null);
    public void GetResult() => token.ThrowIfCancellationRequested();
}
