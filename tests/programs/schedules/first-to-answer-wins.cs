// expect: {"host":"console","outcomes":["completed"],"prints":["Canceled","RanToCompletion"],"race":false,"findings":[]}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["Canceled","RanToCompletion"],"race":false,"findings":[]}
var reply = new TaskCompletionSource();
var stop = new CancellationTokenSource();
using var registration = stop.Token.Register(() => reply.TrySetCanceled());
await Task.WhenAll(Task.Run(() => reply.TrySetResult()), Task.Run(stop.Cancel));
Console.WriteLine(reply.Task.Status);
