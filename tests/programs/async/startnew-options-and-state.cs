static string Where() => $"pool={Thread.CurrentThread.IsThreadPoolThread} background={Thread.CurrentThread.IsBackground}";
Console.WriteLine(Where());
Console.WriteLine(await Task.Factory.StartNew(Where));
Task<string> dedicated = Task.Factory.StartNew(Where, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
Console.WriteLine(await dedicated + " " + dedicated.CreationOptions);
var tasks = new Task<int>[3];
for (int i = 0; i < 3; i++) tasks[i] = Task<int>.Factory.StartNew(state => (int)state! * 10, i);
Console.WriteLine(string.Join(" ", tasks.Select(t => $"{t.AsyncState}:{t.Result}")));
Console.WriteLine(Task.Run(() => { }).CreationOptions);
