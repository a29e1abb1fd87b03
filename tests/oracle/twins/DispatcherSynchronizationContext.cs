using AwaitLab.Oracle;

namespace System.Windows.Threading;

/// <summary>The twin of the class in src/library/hosts/contexts.ts. The wpf host makes one for each message.</summary>
public sealed class DispatcherSynchronizationContext : SynchronizationContext
{
    readonly UiHost host;
    readonly int level;

    public DispatcherSynchronizationContext() : this(Dispatcher.CurrentDispatcher) { }

    public DispatcherSynchronizationContext(Dispatcher dispatcher) : this(dispatcher, DispatcherPriority.Normal) { }

    public DispatcherSynchronizationContext(Dispatcher dispatcher, DispatcherPriority priority)
        : this(dispatcher == null ? throw new ArgumentNullException(nameof(dispatcher)) : Ui.Host, Dispatcher.Level(priority)) { }

    DispatcherSynchronizationContext(UiHost host, int level) => (this.host, this.level) = (host, level);

    public override void Post(SendOrPostCallback callback, object state)
    {
        Func<object> work = UiHost.Flowing<object>(() => { callback(state); return null; });
        host.Post(() => work(), level);
    }

    public override void Send(SendOrPostCallback callback, object state) =>
        host.Send(UiHost.Flowing<object>(() => { callback(state); return null; }), host.IsCurrent ? Priority.Send : level, null, true);

    public override SynchronizationContext CreateCopy() => new DispatcherSynchronizationContext(host, level);
}
