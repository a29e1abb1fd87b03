AutoResetEvent a = new(false), b = new(true);
using var cts = new CancellationTokenSource();
Console.WriteLine(WaitHandle.WaitAll([a, b], 10));
Console.WriteLine(WaitHandle.WaitAny([a, b]));
Console.WriteLine(WaitHandle.WaitAny([a, b], 10) == WaitHandle.WaitTimeout);
cts.CancelAfter(10);
Console.WriteLine(WaitHandle.WaitAny(new[] { a, b, cts.Token.WaitHandle }));
ThreadPool.QueueUserWorkItem(_ => { a.Set(); b.Set(); });
Console.WriteLine(WaitHandle.WaitAll(new WaitHandle[] { a, b }) + " " + a.WaitOne(0));
