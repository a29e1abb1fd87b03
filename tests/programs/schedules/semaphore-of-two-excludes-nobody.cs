// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":true}
var gate = new SemaphoreSlim(2);
int count = 0;

void Count()
{
    gate.Wait();
    count++;
    gate.Release();
}

Task.WaitAll(Task.Run(Count), Task.Run(Count));
Console.WriteLine(count);
