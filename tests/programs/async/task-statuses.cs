using var started = new ManualResetEventSlim();
using var release = new ManualResetEventSlim();
var task = new Task<int>(() => { started.Set(); release.Wait(); return 1; });
Task next = task.ContinueWith(_ => { });
Console.WriteLine($"{task.Status} {next.Status} {Task.Delay(1000).Status}");
task.Start();
started.Wait();
Console.WriteLine(task.Status + " " + task.Wait(20));
release.Set();
Console.WriteLine($"{task.Result} {task.Status} {task.Exception is null}");
foreach (Task each in new[] { task, next, new TaskCompletionSource().Task })
{
    try { each.Start(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
}
