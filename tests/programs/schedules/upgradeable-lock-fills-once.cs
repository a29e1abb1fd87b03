// expect: {"host":"console","outcomes":["completed"],"prints":["1"],"race":false,"findings":[]}
var gate = new ReaderWriterLockSlim();
int loads = 0;

void Fill()
{
    gate.EnterUpgradeableReadLock();
    if (loads == 0)
    {
        gate.EnterWriteLock();
        loads++;
        gate.ExitWriteLock();
    }
    gate.ExitUpgradeableReadLock();
}

Task.WaitAll(Task.Run(Fill), Task.Run(Fill));
Console.WriteLine(loads);
