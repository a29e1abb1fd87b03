// expect: {"host":"console","outcomes":["completed"],"prints":["1"],"race":false,"findings":[]}
var stop = new CancellationTokenSource();
int calls = 0;
Task canceling = Task.Run(stop.Cancel);
stop.Token.Register(() => calls++);
canceling.Wait();
Console.WriteLine(calls);
