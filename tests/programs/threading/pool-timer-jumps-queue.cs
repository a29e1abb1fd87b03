// A timer that falls due while the only worker is taken runs before work that was queued earlier.
ThreadPool.SetMinThreads(1, 1);
ThreadPool.SetMaxThreads(1, 1);
using var started = new ManualResetEventSlim();
using var done = new CountdownEvent(3);
ThreadPool.QueueUserWorkItem(_ => { started.Set(); Thread.Sleep(400); });
started.Wait();
ThreadPool.QueueUserWorkItem(_ => { Console.WriteLine("first in the queue"); done.Signal(); });
ThreadPool.QueueUserWorkItem(_ => { Console.WriteLine("second in the queue"); done.Signal(); });
using var timer = new Timer(_ => { Console.WriteLine("timer"); done.Signal(); }, null, 50, Timeout.Infinite);
done.Wait();
