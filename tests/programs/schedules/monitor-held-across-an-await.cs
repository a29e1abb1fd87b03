// expect: {"host":"console","outcomes":["completed"],"prints":["released","wrong thread"],"race":false}
// The code after the await may or may not get the pool thread that took the lock.
object gate = new();
await Task.Run(async () =>
{
    Monitor.Enter(gate);
    await Task.Delay(50);
    try { Monitor.Exit(gate); Console.WriteLine("released"); }
    catch (SynchronizationLockException) { Console.WriteLine("wrong thread"); }
});
