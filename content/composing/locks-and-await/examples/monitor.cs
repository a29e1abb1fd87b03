var sync = new object();

Monitor.Enter(sync);
await Task.Delay(300);
try
{
    Monitor.Exit(sync);
}
catch (SynchronizationLockException)
{
    Console.WriteLine("This thread does not own the lock");
}
