ThreadPool.SetMinThreads(1, 1); // for this experiment only
ThreadPool.SetMaxThreads(1, 1);

var clock = System.Diagnostics.Stopwatch.StartNew();
Thread[] threads = await Task.WhenAll(Enumerable.Range(0, 20).Select(async i =>
{
    await Task.Delay(500 + i);
    return Thread.CurrentThread;
}));

Console.WriteLine($"The waits overlapped: {clock.ElapsedMilliseconds < 2000}");
Console.WriteLine($"Threads that they resumed on: {threads.Distinct().Count()}");
