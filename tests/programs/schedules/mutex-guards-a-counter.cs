// expect: {"host":"console","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
var mutex = new Mutex();
int count = 0;

void Count()
{
    mutex.WaitOne();
    count++;
    mutex.ReleaseMutex();
}

Task.WaitAll(Task.Run(Count), Task.Run(Count));
Console.WriteLine(count);
