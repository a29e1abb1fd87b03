using System.Collections.Concurrent;

int downloads = 0;

var tasks = new ConcurrentDictionary<string, Task>();
await OnTwoThreadsAsync("Tasks", () => tasks.GetOrAdd("cy", DownloadAsync));

var lazies = new ConcurrentDictionary<string, Lazy<Task>>();
await OnTwoThreadsAsync("Lazy tasks", () =>
    lazies.GetOrAdd("cy", key => new Lazy<Task>(() => DownloadAsync(key))).Value);

async Task OnTwoThreadsAsync(string version, Func<Task> getWords)
{
    downloads = 0;
    await Task.WhenAll(Task.Run(getWords), Task.Run(getWords));
    Console.WriteLine($"{version}: {downloads} started");
}

async Task DownloadAsync(string language)
{
    Interlocked.Increment(ref downloads);
    Thread.Sleep(300); // whatever comes before the first await
    await Task.Delay(100);
}
