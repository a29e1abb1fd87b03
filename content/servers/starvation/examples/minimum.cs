using AwaitLab;

ThreadPool.GetMinThreads(out _, out int ioMinimum);
ThreadPool.SetMinThreads(16, ioMinimum);

await ServeAsync("An ordinary day", queryMs: 210);
await ServeAsync("A slow database", queryMs: 1510);

async Task ServeAsync(string day, int queryMs)
{
    var results = await Simulate.Requests(30, apartMs: 25, () => Thread.Sleep(queryMs));
    bool starved = results.Any(result => result.QueuedMs > 400);
    Console.WriteLine($"{day}: {(starved ? "starved" : "nobody queues")}");
}
