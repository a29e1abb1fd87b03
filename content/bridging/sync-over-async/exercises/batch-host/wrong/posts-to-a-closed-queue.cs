// fails: A task that was not awaited goes on afterwards
using System.Collections.Concurrent;

public class MacroHost : SynchronizationContext
{
    private readonly BlockingCollection<Action> queue = new();
    private int unfinished = 1;

    public override void OperationStarted() => Interlocked.Increment(ref unfinished);

    public override void OperationCompleted()
    {
        if (Interlocked.Decrement(ref unfinished) == 0) queue.CompleteAdding();
    }

    public override void Post(SendOrPostCallback callback, object state) =>
        queue.Add(() => callback(state));

    public static void Run(Func<Task> macro)
    {
        SynchronizationContext previous = Current;
        var host = new MacroHost();
        SetSynchronizationContext(host);
        try
        {
            Task task = macro();
            task.ContinueWith(_ => host.OperationCompleted(), TaskScheduler.Default);
            foreach (Action message in host.queue.GetConsumingEnumerable()) message();
            task.GetAwaiter().GetResult();
        }
        finally { SetSynchronizationContext(previous); }
    }
}
