using System.Diagnostics;

Console.WriteLine($"Tasks  {"Await",-12} Sleep");
foreach (int count in new[] { 1, 20, 100, 1000 })
{
    string awaiting = await TimeAsync(count, () => Task.Run(() => Task.Delay(100)));
    string sleeping = await TimeAsync(count, () => Task.Run(() => Thread.Sleep(100)));
    Console.WriteLine($"{count,5}  {awaiting,-12} {sleeping}");
}

async Task<string> TimeAsync(int count, Func<Task> start)
{
    var clock = Stopwatch.StartNew();
    var tasks = new List<Task>();
    for (int i = 0; i < count; i++) tasks.Add(start());
    await Task.WhenAll(tasks);

    return clock.Elapsed.TotalSeconds switch
    {
        < 0.3 => "under 0.3 s",
        < 1 => "0.3 to 1 s",
        < 5 => "1 to 5 s",
        _ => "over 5 s",
    };
}
