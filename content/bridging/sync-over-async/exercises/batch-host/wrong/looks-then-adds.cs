// fails: It goes on even if it resumes just as Run ends
using System.Collections.Concurrent;

public class MacroHost : SynchronizationContext
{
    private readonly BlockingCollection<Action> queue = new();
    private int unfinished = 1; // the macro itself

    public override void OperationStarted() => Interlocked.Increment(ref unfinished);

    public override void OperationCompleted()
    {
        // This also wakes the loop, if the last operation ended on another thread.
        if (Interlocked.Decrement(ref unfinished) == 0) queue.CompleteAdding();
    }

    public override void Post(SendOrPostCallback callback, object state)
    {
        if (queue.IsAddingCompleted) base.Post(callback, state);
        else queue.Add(() => callback(state));
    }

    public static void Run(Func<Task> macro)
    {
        SynchronizationContext previous = Current;
        var host = new MacroHost();
        SetSynchronizationContext(host);
        try
        {
            Task task = macro();
            task.ContinueWith(_ => host.OperationCompleted(), TaskScheduler.Default);

            // A handler posts its exception before it reports its end. So the queue
            // is drained even after the count reaches 0, and the exception leaves here.
            foreach (Action message in host.queue.GetConsumingEnumerable()) message();
            task.GetAwaiter().GetResult();
        }
        finally
        {
            // If an exception ended the loop early, the pool takes over what is left.
            SetSynchronizationContext(previous);
            host.queue.CompleteAdding();
            while (host.queue.TryTake(out Action left)) Task.Run(left);
        }
    }
}
