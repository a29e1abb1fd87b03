// run: {"host":"aspnet"}
// run: {"host":"wpf"}
// run: {"host":"winforms"}
// run: {"host":"unity"}
// An await resumes inside SetResult only if the context is the very same object. WPF has one for each message.
int insideOn = 0;
async Task ListenAsync(string name, Task task, bool captures)
{
    await task.ConfigureAwait(captures);
    Console.WriteLine($"{name}: {(insideOn == Environment.CurrentManagedThreadId ? "inline" : "later")}, context {SynchronizationContext.Current != null}");
}

async Task TryAsync(string name, bool inLaterMessage, bool captures = true, TaskCreationOptions options = default)
{
    var signal = new TaskCompletionSource(options);
    Task listener = ListenAsync(name, signal.Task, captures);
    if (inLaterMessage) await Task.Yield();
    insideOn = Environment.CurrentManagedThreadId;
    signal.SetResult();
    insideOn = 0;
    await listener;
}

await TryAsync("same message", false);
await TryAsync("later message", true);
await TryAsync("not captured", false, captures: false);
await TryAsync("inlining forbidden", false, options: TaskCreationOptions.RunContinuationsAsynchronously);
