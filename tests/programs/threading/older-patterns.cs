using System.ComponentModel;
#pragma warning disable SYSLIB0006

AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine("exit handler");
try { new Thread(() => { }).Abort(); }
catch (ThreadAbortException) { }
catch (PlatformNotSupportedException e) { Console.WriteLine(e.Message); }

var done = new AutoResetEvent(false);
AsyncOperation operation = AsyncOperationManager.CreateOperation("job");
Console.WriteLine(SynchronizationContext.Current.GetType().Name);
operation.PostOperationCompleted(state => { Console.WriteLine($"{state} {operation.UserSuppliedState}"); done.Set(); }, "finished");
WaitHandle.SignalAndWait(new ManualResetEvent(false), done);
try { operation.OperationCompleted(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

var gate = new ReaderWriterLock();
gate.AcquireWriterLock(Timeout.Infinite);
var reader = new Thread(() => { try { gate.AcquireReaderLock(20); } catch (ApplicationException) { Console.WriteLine("timed out"); } });
reader.Start();
reader.Join();
gate.ReleaseWriterLock();
Console.WriteLine(gate.IsWriterLockHeld);

int value = 0, calls = 0;
bool isMade = false;
object sync = null;
Parallel.For(0, 4, _ => LazyInitializer.EnsureInitialized(ref value, ref isMade, ref sync, () => ++calls + 40));
Console.WriteLine($"{value} {calls}");
