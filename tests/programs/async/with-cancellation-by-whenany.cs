static async Task<T> OrCancel<T>(Task<T> task, CancellationToken token)
{
    var canceled = new TaskCompletionSource<bool>();
    using (token.Register(s => ((TaskCompletionSource<bool>)s!).TrySetResult(true), canceled))
    {
        if (task != await Task.WhenAny(task, canceled.Task)) throw new OperationCanceledException(token);
    }
    return await task;
}
var stubborn = new TaskCompletionSource<int>();
using var cts = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));
Task<int> wrapped = OrCancel(stubborn.Task, cts.Token);
try { await wrapped; } catch (OperationCanceledException e) { Console.WriteLine($"{e.Message} {wrapped.Status} {stubborn.Task.Status}"); }
Console.WriteLine(await OrCancel(Task.FromResult(2), cts.Token));
