// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":true}
var gate = new ReaderWriterLockSlim();
int hits = 0;

void Read()
{
    gate.EnterReadLock();
    hits++;
    gate.ExitReadLock();
}

Task.WaitAll(Task.Run(Read), Task.Run(Read));
Console.WriteLine(hits);
