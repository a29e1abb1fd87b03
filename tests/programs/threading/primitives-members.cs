static void Try(Action action)
{
    try { action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void OnThread(Action action) { var thread = new Thread(() => action()); thread.Start(); thread.Join(); }
var canceled = new CancellationToken(true);

Try(() => new SemaphoreSlim(2, 1));
Try(() => new SemaphoreSlim(0, 0));
var slim = new SemaphoreSlim(1, 2);
Try(() => slim.Release(2));
Try(() => slim.Release(0));
Try(() => slim.WaitAsync(TimeSpan.FromSeconds(-2)));
Try(() => slim.Wait(canceled));
Console.WriteLine($"{slim.WaitAsync(canceled).Status} {slim.WaitAsync().Status} {slim.Wait(0)} {await slim.WaitAsync(20)} {slim.CurrentCount}");
try { await slim.WaitAsync(new CancellationTokenSource(20).Token); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
Task first = slim.WaitAsync(), second = slim.WaitAsync();
Console.WriteLine($"{slim.Release()} {first.Status} {second.Status} {slim.CurrentCount}");
slim.Dispose();
Try(() => slim.Release());
Try(() => slim.WaitAsync());

Try(() => new Semaphore(2, 1));
Try(() => new Semaphore(-1, 1));
var semaphore = new Semaphore(1, 1);
Try(() => semaphore.Release());
Console.WriteLine($"{semaphore.WaitOne()} {semaphore.WaitOne(10)} {semaphore.Release()}");
Try(() => semaphore.WaitOne(-2));
var mutex = new Mutex(true);
OnThread(() => { Console.WriteLine(mutex.WaitOne(0)); Try(mutex.ReleaseMutex); });
Console.WriteLine(mutex.WaitOne());
mutex.ReleaseMutex();
mutex.ReleaseMutex();
OnThread(() => mutex.WaitOne());
Thread.Sleep(50);
Try(() => mutex.WaitOne());
Try(mutex.ReleaseMutex);

var auto = new AutoResetEvent(true);
var manual = new ManualResetEvent(false);
Console.WriteLine($"{WaitHandle.WaitAll(new WaitHandle[] { auto, manual }, 10)} {WaitHandle.WaitAny(new WaitHandle[] { manual, auto })} {WaitHandle.WaitAny(new WaitHandle[] { manual, auto }, 10)}");
Try(() => WaitHandle.WaitAll(new WaitHandle[0]));
Try(() => WaitHandle.WaitAll(Enumerable.Range(0, 65).Select(_ => new ManualResetEvent(true)).ToArray()));
int passed = 0;
var waiters = Enumerable.Range(0, 2).Select(_ => new Thread(() => { manual.WaitOne(); auto.WaitOne(); Interlocked.Increment(ref passed); })).ToList();
waiters.ForEach(thread => thread.Start());
Thread.Sleep(100);
manual.Set();
manual.Reset();
Thread.Sleep(100);
auto.Set();
auto.Set();
waiters.ForEach(thread => thread.Join());
Console.WriteLine(passed);
auto.Dispose();
Try(() => auto.Set());
Try(() => auto.WaitOne(0));
Console.WriteLine(new CancellationTokenSource(20).Token.WaitHandle.WaitOne(5000));

var gate = new ManualResetEventSlim();
Console.WriteLine($"{gate.Wait(10)} {gate.IsSet}");
Try(() => gate.Wait(-2));
gate.Set();
Console.WriteLine(gate.WaitHandle.WaitOne());
Try(() => gate.Wait(canceled));
gate.Dispose();
Try(gate.Set);
Try(gate.Wait);

var countdown = new CountdownEvent(2);
countdown.AddCount();
Console.WriteLine($"{countdown.Signal()} {countdown.CurrentCount} {countdown.Wait(10)} {countdown.Signal(2)} {countdown.IsSet} {countdown.TryAddCount()} {countdown.InitialCount}");
Try(() => countdown.Signal());
Try(countdown.AddCount);
Try(() => new CountdownEvent(-1));
countdown.Reset(5);
Console.WriteLine(countdown.CurrentCount);
countdown.Dispose();
Try(countdown.Wait);

var barrier = new Barrier(2, b => { Console.WriteLine($"phase {b.CurrentPhaseNumber}"); if (b.CurrentPhaseNumber == 1) throw new Exception("boom"); });
Console.WriteLine($"{barrier.SignalAndWait(10)} {barrier.ParticipantsRemaining}");
var partner = Task.Run(() => { barrier.SignalAndWait(); barrier.SignalAndWait(); });
barrier.SignalAndWait();
Try(barrier.SignalAndWait);
Try(partner.Wait);
barrier.RemoveParticipant();
barrier.SignalAndWait();
barrier.RemoveParticipant();
Try(barrier.SignalAndWait);
Console.WriteLine(barrier.AddParticipant());

var rw = new ReaderWriterLockSlim();
Try(rw.ExitReadLock);
Try(rw.ExitWriteLock);
Try(rw.ExitUpgradeableReadLock);
foreach (var (enter, exit) in new (Action, Action)[] { (rw.EnterReadLock, rw.ExitReadLock), (rw.EnterUpgradeableReadLock, rw.ExitUpgradeableReadLock), (rw.EnterWriteLock, rw.ExitWriteLock) })
{
    enter();
    Console.WriteLine($"{rw.IsReadLockHeld} {rw.IsUpgradeableReadLockHeld} {rw.IsWriteLockHeld} {rw.CurrentReadCount}");
    Try(() => { rw.EnterReadLock(); rw.ExitReadLock(); });
    Try(() => { rw.EnterUpgradeableReadLock(); rw.ExitUpgradeableReadLock(); });
    Try(() => { rw.EnterWriteLock(); rw.ExitWriteLock(); });
    OnThread(() => { bool reads = rw.TryEnterReadLock(5); if (reads) rw.ExitReadLock(); Console.WriteLine($"{reads} {rw.TryEnterWriteLock(5)}"); });
    exit();
}

var spin = new SpinLock();
bool taken = false;
spin.Enter(ref taken);
Console.WriteLine($"{taken} {spin.IsHeld}");
Try(() => spin.Enter(ref taken));
Try(() => { bool again = false; spin.Enter(ref again); });
spin.Exit();
Try(() => spin.Exit());
var wait = new SpinWait();
wait.SpinOnce();
Console.WriteLine($"{wait.Count} {SpinWait.SpinUntil(() => false, 20)}");

var local = new ThreadLocal<int>(() => 5, trackAllValues: true);
local.Value++;
OnThread(() => Console.WriteLine($"{local.IsValueCreated} {local.Value}"));
Console.WriteLine($"{string.Join(",", local.Values)} {local}");
Try(() => _ = new ThreadLocal<int>().Values);
local.Dispose();
Try(() => _ = local.Value);

int made = 0;
var lazy = new Lazy<int>(() => { Thread.Sleep(20); return ++made; });
Console.WriteLine(lazy);
Console.WriteLine(string.Join(",", await Task.WhenAll(Task.Run(() => lazy.Value), Task.Run(() => lazy.Value))) + " " + lazy.IsValueCreated);
foreach (var mode in new[] { LazyThreadSafetyMode.ExecutionAndPublication, LazyThreadSafetyMode.PublicationOnly })
{
    var failing = new Lazy<int>(() => throw new Exception($"attempt {++made}"), mode);
    Try(() => _ = failing.Value);
    Try(() => _ = failing.Value);
}
Lazy<int> cyclic = null;
cyclic = new Lazy<int>(() => cyclic.Value);
Try(() => _ = cyclic.Value);
Console.WriteLine(new Lazy<List<int>>().Value.Count);
