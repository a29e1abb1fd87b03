using var gate = new ReaderWriterLockSlim();
void Probe(string label)
{
    var thread = new Thread(() =>
    {
        bool read = gate.TryEnterReadLock(5); if (read) gate.ExitReadLock();
        bool write = gate.TryEnterWriteLock(5); if (write) gate.ExitWriteLock();
        Console.WriteLine($"{label}: others read={read} write={write}");
    });
    thread.Start(); thread.Join();
}
gate.EnterReadLock(); Probe("reading " + gate.CurrentReadCount);
try { gate.EnterReadLock(); } catch (LockRecursionException e) { Console.WriteLine(e.Message); }
gate.ExitReadLock();
gate.EnterUpgradeableReadLock(); Probe("upgradeable");
gate.EnterWriteLock(); Probe("writing " + gate.IsWriteLockHeld);
gate.ExitWriteLock(); gate.ExitUpgradeableReadLock(); Probe("free");
try { gate.ExitWriteLock(); } catch (SynchronizationLockException e) { Console.WriteLine(e.Message); }
