var source = new TaskCompletionSource<int>();
IAsyncResult pending = TaskToAsyncResult.Begin(source.Task, null, "tag");
Task<int> slow = Task.Factory.FromAsync(pending, End);
Console.WriteLine($"{slow.Status} {slow.AsyncState == null}");
source.SetResult(5);
Console.WriteLine(await slow);

Console.WriteLine(Task<int>.Factory.FromAsync(Begin(Task.FromResult(6)), TaskToAsyncResult.End<int>).Status);
Console.WriteLine(Task.Factory.FromAsync(Begin(Task.CompletedTask), result => TaskToAsyncResult.End(result), TaskCreationOptions.None).Status);
Task failed = Task.Factory.FromAsync(Begin(Task.FromException(new IOException("lost"))), result => TaskToAsyncResult.End(result));
Console.WriteLine($"{failed.Status} {failed.Exception.InnerException.Message}");
Console.WriteLine(Task.Factory.FromAsync(Begin(Task.FromCanceled(new CancellationToken(true))), result => TaskToAsyncResult.End(result)).Status);

TaskScheduler exclusive = new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler;
Console.WriteLine(await Task.Factory.FromAsync(Begin(Task.Delay(20)), _ => TaskScheduler.Current == exclusive, TaskCreationOptions.None, exclusive));

try { await Task.Factory.FromAsync((IAsyncResult)null, End); }
catch (ArgumentNullException error) { Console.WriteLine(error.ParamName); }
try { await Task.Factory.FromAsync(pending, End, TaskCreationOptions.None, null); }
catch (ArgumentNullException error) { Console.WriteLine(error.ParamName); }

IAsyncResult Begin(Task task) => TaskToAsyncResult.Begin(task, null, null);

int End(IAsyncResult result)
{
    Console.WriteLine($"Ending on the pool: {Thread.CurrentThread.IsThreadPoolThread}");
    return TaskToAsyncResult.End<int>(result);
}
