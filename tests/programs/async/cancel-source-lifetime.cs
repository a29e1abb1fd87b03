var cts = new CancellationTokenSource(100);
CancellationToken token = cts.Token;
cts.CancelAfter(Timeout.Infinite);
await Task.Delay(200);
Console.WriteLine($"{token.IsCancellationRequested} {token.WaitHandle.WaitOne(10)}");
cts.Dispose();
try { cts.Cancel(); } catch (ObjectDisposedException e) { Console.WriteLine(e.Message); }
try { _ = cts.Token; } catch (ObjectDisposedException) { Console.WriteLine(token.IsCancellationRequested); }
var other = new CancellationTokenSource();
Console.WriteLine(other.TryReset());
other.Token.Register(() => Console.WriteLine("callback on pool: " + Thread.CurrentThread.IsThreadPoolThread));
await other.CancelAsync();
Console.WriteLine(other.TryReset());
