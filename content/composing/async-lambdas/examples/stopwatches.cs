using System.Diagnostics;

Time(async () => await Task.Delay(1000));
await TimeAsync(async () => await Task.Delay(1000));
Time(() => Task.Delay(1000));

void Time(Action work)
{
    var clock = Stopwatch.StartNew();
    work();
    Console.WriteLine($"Action: {clock.Elapsed.TotalSeconds:F0} s");
}

async Task TimeAsync(Func<Task> work)
{
    var clock = Stopwatch.StartNew();
    await work();
    Console.WriteLine($"Func<Task>: {clock.Elapsed.TotalSeconds:F0} s");
}
