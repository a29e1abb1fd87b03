object gate = new();
async Task<bool> HoldsLockAfter(Task task) { await task; return Monitor.IsEntered(gate); }
foreach (var options in new[] { TaskCreationOptions.None, TaskCreationOptions.RunContinuationsAsynchronously })
{
    var source = new TaskCompletionSource(options);
    Task<bool> waiter = HoldsLockAfter(source.Task);
    lock (gate) source.SetResult();
    Console.WriteLine($"{options}: {waiter.Result}");
}
