using AwaitLab;

Task rush = Simulate.Requests(10, apartMs: 10, () => Thread.Sleep(2200));

Thread.Sleep(300); // the main thread is not a pool thread, so it wakes on time
int threadsBefore = ThreadPool.ThreadCount;
Thread.Sleep(1500);
ThreadPool.GetAvailableThreads(out int available, out _);

Console.WriteLine($"Work is queued: {ThreadPool.PendingWorkItemCount > 0}");
Console.WriteLine($"The thread count is climbing: {ThreadPool.ThreadCount > threadsBefore}");
Console.WriteLine($"Over 30,000 threads are \"available\": {available > 30_000}");
await rush;
