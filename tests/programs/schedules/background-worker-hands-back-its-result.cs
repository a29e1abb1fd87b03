// expect: {"host":"console","outcomes":["completed"],"prints":["42"],"race":false,"findings":[]}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["42"],"race":false,"findings":[]}
using System.ComponentModel;

var done = new TaskCompletionSource();
int answer = 0;
var worker = new BackgroundWorker();
worker.DoWork += (_, _) => answer = 21;
worker.RunWorkerCompleted += (_, _) => { answer *= 2; done.SetResult(); };
worker.RunWorkerAsync();
await done.Task;
Console.WriteLine(answer);
