var gate = new ReaderWriterLockSlim();
gate.EnterReadLock();
var writer = new Thread(() => Try("write", gate.EnterWriteLock));
writer.Start();
while (gate.WaitingWriteCount == 0) Thread.Sleep(10);
OnAnotherThread(() => Try("dispose with a waiter", gate.Dispose));
writer.Interrupt();
writer.Join();
Console.WriteLine(gate.WaitingWriteCount);
OnAnotherThread(() => Try("read", () => { Console.WriteLine(gate.TryEnterReadLock(100)); gate.ExitReadLock(); }));
Try("dispose while holding", gate.Dispose);
gate.ExitReadLock();
Try("dispose", gate.Dispose);
Try("dispose again", gate.Dispose);

var kept = new ReaderWriterLockSlim();
OnAnotherThread(kept.EnterWriteLock);
Try("dispose while another holds it", kept.Dispose);

static void OnAnotherThread(ThreadStart work)
{
    var thread = new Thread(work);
    thread.Start();
    thread.Join();
}

static void Try(string name, Action act)
{
    try { act(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
