using System.Collections.Concurrent;

public class MacroHost : SynchronizationContext
{
    private readonly BlockingCollection<Action> queue = new();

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
            task.ContinueWith(_ => host.queue.Add(() => { }), CancellationToken.None,
                TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
            while (!task.IsCompleted) host.queue.Take().Invoke();
            task.GetAwaiter().GetResult();
        }
        finally { SetSynchronizationContext(previous); }
    }
}
