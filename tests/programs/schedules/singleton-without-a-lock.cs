// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":true}
object instance = null;
int made = 0;

void Get()
{
    if (instance != null) return;
    Interlocked.Increment(ref made);
    instance = new object();
}

Task.WaitAll(Task.Run(Get), Task.Run(Get));
Console.WriteLine(made);
