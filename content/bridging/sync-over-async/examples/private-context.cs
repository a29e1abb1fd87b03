using System.Collections.Concurrent;

Transaction.Current = "transaction 7";
PrivateContext.Run(() => SaveAsync());
Console.WriteLine($"Committing {Transaction.Current}");

async Task SaveAsync()
{
    foreach (string row in new[] { "Debit", "Credit" })
    {
        Console.WriteLine($"{row} written in {Transaction.Current ?? "no transaction"}");
        await Task.Delay(300);
    }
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

static class Transaction
{
    [ThreadStatic] public static string Current;
}
