// expect: {"host":"console","outcomes":["completed"],"prints":["Canceled","RanToCompletion"],"race":false,"findings":[]}
var source = new CancellationTokenSource();
Task work = Task.Run(() => { }, source.Token);
source.Cancel();
await Task.WhenAny(work);
Console.WriteLine(work.Status);
