using var auto = new AutoResetEvent(false);
using var manual = new ManualResetEvent(true);
using var slim = new ManualResetEventSlim();
auto.Set(); auto.Set();
Console.WriteLine($"{auto.WaitOne(0)} {auto.WaitOne(0)} {manual.WaitOne(0)} {manual.WaitOne(0)} {manual.Reset()} {manual.WaitOne(5)}");
Console.WriteLine($"{slim.IsSet} {slim.Wait(5)}");
try { slim.Wait(new CancellationTokenSource(10).Token); } catch (OperationCanceledException e) { Console.WriteLine(e.Message); }
slim.Set();
Console.WriteLine($"{slim.IsSet} {slim.WaitHandle.WaitOne(0)} {new EventWaitHandle(true, EventResetMode.AutoReset).WaitOne(0)}");
