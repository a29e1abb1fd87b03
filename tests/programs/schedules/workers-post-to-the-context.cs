// expect: {"host":"wpf","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
// expect: {"host":"unity","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
SynchronizationContext context = SynchronizationContext.Current;
var both = new TaskCompletionSource();
int count = 0;
void Report() => context.Post(_ => { if (++count == 2) both.SetResult(); }, null);

await Task.WhenAll(Task.Run(Report), Task.Run(Report));
await both.Task;
Console.WriteLine(count);
