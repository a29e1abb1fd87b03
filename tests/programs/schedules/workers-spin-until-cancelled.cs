// expect: {"host":"console","outcomes":["completed"],"prints":["stopped"],"race":false,"findings":[]}
var stop = new CancellationTokenSource(100);
void Work() { while (!stop.Token.IsCancellationRequested) { } }

Task.WaitAll(Task.Run(Work), Task.Run(Work));
Console.WriteLine("stopped");
