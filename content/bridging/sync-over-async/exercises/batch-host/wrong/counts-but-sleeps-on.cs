// fails: Run returns when the macro and its handlers have ended
using System.Collections.Concurrent;

public class MacroHost : SynchronizationContext
{
    private readonly BlockingCollection<Action> queue = new();

    public override void Post(SendOrPostCallback callback, object state) =>
        queue.Add(() => callback(state));

    private int handlers;
    public override void OperationStarted() => Interlocked.Increment(ref handlers);
    public override void OperationCompleted() => Interlocked.Decrement(ref handlers);

    public static void Run(Func<Task> macro)
    {
        SynchronizationContext previous = Current;
        var host = new MacroHost();
        SetSynchronizationContext(host);
        try
        {
            Task task = macro();
            task.ContinueWith(_ => host.queue.Add(() => { }), CancellationToken.None,
                TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
            while (!task.IsCompleted || Volatile.Read(ref host.handlers) > 0) host.queue.Take().Invoke();
            task.GetAwaiter().GetResult();
        }
        finally { SetSynchronizationContext(previous); }
    }
}
