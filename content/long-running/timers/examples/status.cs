var published = new TaskCompletionSource<Task>();

Task loop = Task.Run(async () =>
{
    using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(200));
    Task self = await published.Task;
    for (int round = 1; round <= 2; round++)
    {
        await timer.WaitForNextTickAsync();
        Console.WriteLine($"Round {round}: {self.Status}");
    }
});

published.SetResult(loop); // hands the loop its own task
await loop;
Console.WriteLine($"Afterwards: {loop.Status}");
