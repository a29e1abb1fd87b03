// expect: {"host":"console","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
var gate = new SpinLock();
int count = 0;

void Count()
{
    bool isTaken = false;
    gate.Enter(ref isTaken);
    count++;
    gate.Exit();
}

Task.WaitAll(Task.Run(Count), Task.Run(Count));
Console.WriteLine(count);
