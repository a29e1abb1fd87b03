ThreadPool.SetMinThreads(1, 1); // for this experiment only
ThreadPool.SetMaxThreads(1, 1);
var gate = new object();

await Task.Run(() =>
{
    lock (gate)
    {
        Task.Factory.StartNew(Report, new CancellationToken()).Wait();
    }
});
Console.WriteLine($"The same as no token: {new CancellationToken() == CancellationToken.None}");

void Report() => Console.WriteLine($"The task ran inside the lock: {Monitor.IsEntered(gate)}");
