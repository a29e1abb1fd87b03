// expect: {"host":"console","outcomes":["completed"],"prints":["1"],"race":false,"findings":[]}
var gate = new SemaphoreSlim(0);
var stop = new CancellationTokenSource();
Task waiting = gate.WaitAsync(stop.Token);
Task.WaitAll(Task.Run(() => gate.Release()), Task.Run(stop.Cancel));
try { await waiting; gate.Release(); }
catch (OperationCanceledException) { }
Console.WriteLine(gate.CurrentCount);
