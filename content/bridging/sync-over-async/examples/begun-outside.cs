using System.Collections.Concurrent;

Task signedIn = SignInAsync();
PrivateContext.Run(() => SaveAsync());

async Task SignInAsync()
{
    await Task.Delay(300);
    Console.WriteLine("Signed in");
}

async Task SaveAsync()
{
    Console.WriteLine("Waiting for the sign-in");
    await signedIn;
    Console.WriteLine("Saved");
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
