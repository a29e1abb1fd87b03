// expect: {"host":"console","outcomes":["completed"],"prints":["stopped"],"race":false,"findings":[]}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["stopped"],"race":false,"findings":[]}
CancellationTokenSource user = new(), shutdown = new();
using var either = CancellationTokenSource.CreateLinkedTokenSource(user.Token, shutdown.Token);
Task both = Task.WhenAll(Task.Run(user.Cancel), Task.Run(shutdown.Cancel));
try { await Task.Delay(Timeout.Infinite, either.Token); }
catch (OperationCanceledException) { Console.WriteLine("stopped"); }
await both;
