// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["done"],"race":false}
// The result of the wait is ignored, so a caller that never got in releases too.
var gate = new SemaphoreSlim(1, 1);

void Use()
{
    gate.Wait(0);
    gate.Release();
}

Task.WaitAll(Task.Run(Use), Task.Run(Use));
Console.WriteLine("done");
