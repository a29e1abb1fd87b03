int running = 0;
using var overlapped = new ManualResetEventSlim();
using var timer = new Timer(_ => { if (Interlocked.Increment(ref running) == 2) overlapped.Set(); overlapped.Wait(); }, null, 0, 20);
Console.WriteLine("a second callback began during the first: " + overlapped.Wait(5000));
