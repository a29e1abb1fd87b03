// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
int taken = 0, count = 0;

void Count()
{
    while (Interlocked.CompareExchange(ref taken, 1, 0) != 0) { }
    count++;
    Volatile.Write(ref taken, 0);
}

Task.WaitAll(Task.Run(Count), Task.Run(Count), Task.Run(Count));
Console.WriteLine(count);
