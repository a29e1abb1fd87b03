// expect: {"host":"console","outcomes":["completed"],"prints":["True"],"race":false,"findings":[]}
var slots = new Semaphore(2, 2);
int inside = 0;

bool Visit()
{
    slots.WaitOne();
    bool hasRoom = Interlocked.Increment(ref inside) <= 2;
    Interlocked.Decrement(ref inside);
    slots.Release();
    return hasRoom;
}

Task<bool> a = Task.Run(Visit), b = Task.Run(Visit), c = Task.Run(Visit);
Console.WriteLine(a.Result & b.Result & c.Result);
