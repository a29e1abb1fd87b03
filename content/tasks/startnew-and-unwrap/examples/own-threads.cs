using System.Diagnostics;

var clock = Stopwatch.StartNew();
var listeners = new List<Task<bool>>();
for (int i = 0; i < 6; i++)
{
    // No token, a thread of its own, and the scheduler that honours that request.
    listeners.Add(Task.Factory.StartNew(Listen,
        CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
}

bool[] onPool = await Task.WhenAll(listeners);
Console.WriteLine($"{onPool.Count(yes => yes)} of 6 used a pool thread");
Console.WriteLine($"Finished after {clock.Elapsed.TotalSeconds:F0} second");

bool Listen()
{
    Thread.Sleep(1000); // stands in for the driver's blocking call
    return Thread.CurrentThread.IsThreadPoolThread;
}
