using System.Collections.Concurrent;

PrivateContext.Run(async () =>
{
    _ = NotifyAsync("text", 200, capture: true);
    _ = NotifyAsync("email", 600, capture: true);
    _ = NotifyAsync("fax", 800, capture: false);
    await Task.Delay(400);
});
Console.WriteLine("Run has returned");
Thread.Sleep(1000);

async Task NotifyAsync(string kind, int ms, bool capture)
{
    await Task.Delay(ms).ConfigureAwait(capture);
    Console.WriteLine($"{kind} sent");
}

class PrivateContext : SynchronizationContext
{
    readonly BlockingCollection<Action> queue = new();

    public override void Post(SendOrPostCallback callback, object state) =>
        queue.Add(() => callback(state));

    public static void Run(Func<Task> work)
    {
        SynchronizationContext previous = Current;
        var context = new PrivateContext();
        SetSynchronizationContext(context);
        try
        {
            Task task = work();
            // The task may end on another thread. An empty message wakes the loop.
            task.ContinueWith(_ => context.queue.Add(() => { }), CancellationToken.None,
                TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
            while (!task.IsCompleted) context.queue.Take().Invoke();
            task.GetAwaiter().GetResult();
        }
        finally { SetSynchronizationContext(previous); }
    }
}
