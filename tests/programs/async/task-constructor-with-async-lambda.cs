var release = new TaskCompletionSource();
var task = new Task(async () => { Console.WriteLine("begins"); await release.Task; Console.WriteLine("ends"); });
task.Start();
await task;
Console.WriteLine("the task is already " + task.Status);
release.SetResult();
await Task.Delay(100);
