using var semaphore = new Semaphore(0, 2);
int entered = 0;
Thread[] threads = [.. Enumerable.Range(0, 2).Select(_ => new Thread(() => { semaphore.WaitOne(); Interlocked.Increment(ref entered); }))];
foreach (Thread thread in threads) thread.Start();
Console.WriteLine($"{Volatile.Read(ref entered)} {semaphore.Release(2)}");
foreach (Thread thread in threads) thread.Join();
Console.WriteLine($"{entered} {semaphore.WaitOne(10)}");
try { semaphore.Release(3); } catch (SemaphoreFullException e) { Console.WriteLine(e.Message); }
