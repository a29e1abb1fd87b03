// expect: {"host":"console","outcomes":["completed"],"prints":["100"],"race":false,"findings":[]}
var gate = new ReaderWriterLockSlim();
int savings = 100, checking = 0;
Task transfer = Task.Run(() =>
{
    gate.EnterWriteLock();
    savings -= 10;
    checking += 10;
    gate.ExitWriteLock();
});
gate.EnterReadLock();
Console.WriteLine(savings + checking);
gate.ExitReadLock();
transfer.Wait();
