var waits = new List<Task<int>>();
for (int i = 0; i < 200; i++)
    waits.Add(WaitAsync(1000 + i));
Console.WriteLine($"{waits.Count} waits are under way");
Console.WriteLine($"Pool threads so far: {ThreadPool.ThreadCount}");

var threads = new HashSet<int>();
foreach (Task<int> wait in waits)
    threads.Add(await wait);
Console.WriteLine(threads.Count < 20 ? "A handful of threads served them all" : "A thread each");

async Task<int> WaitAsync(int ms)
{
    await Task.Delay(ms);
    return Environment.CurrentManagedThreadId;
}
