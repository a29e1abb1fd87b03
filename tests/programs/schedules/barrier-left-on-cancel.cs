// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["met"],"race":false}
var barrier = new Barrier(2);
var stop = new CancellationTokenSource();
new Thread(() => { if (!stop.IsCancellationRequested) barrier.SignalAndWait(); }).Start();
stop.Cancel();
barrier.SignalAndWait();
Console.WriteLine("met");
