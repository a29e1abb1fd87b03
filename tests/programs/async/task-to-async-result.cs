var source = new TaskCompletionSource<int>();
var called = new TaskCompletionSource<string>();
IAsyncResult pending = TaskToAsyncResult.Begin(source.Task, result => called.SetResult(Describe(result)), "slow");
Console.WriteLine(Describe(pending));
Console.WriteLine(pending.AsyncWaitHandle.WaitOne(0));
source.SetResult(7);
Console.WriteLine(await called.Task);
Console.WriteLine(pending.AsyncWaitHandle.WaitOne(0));
Console.WriteLine(TaskToAsyncResult.End<int>(pending));
Console.WriteLine(TaskToAsyncResult.Unwrap(pending) == source.Task);

IAsyncResult done = TaskToAsyncResult.Begin(Task.CompletedTask, result => Console.WriteLine(Describe(result)), "instant");
Console.WriteLine("Begin has returned");

Try(() => TaskToAsyncResult.End(done));
Try(() => TaskToAsyncResult.End<int>(done));
Try(() => TaskToAsyncResult.End(Task.CompletedTask));
Try(() => TaskToAsyncResult.End(null));
Try(() => TaskToAsyncResult.Begin(null, null, null));
Try(() => TaskToAsyncResult.End(TaskToAsyncResult.Begin(Task.FromException(new IOException("lost")), null, null)));
Try(() => TaskToAsyncResult.End(TaskToAsyncResult.Begin(Task.FromCanceled(new CancellationToken(true)), null, null)));

string Describe(IAsyncResult result) => $"{result.AsyncState} {result.IsCompleted} {result.CompletedSynchronously}";

void Try(Action action)
{
    try
    {
        action();
        Console.WriteLine("no exception");
    }
    catch (Exception error)
    {
        Console.WriteLine($"{error.GetType().Name}: {error.Message}");
    }
}
