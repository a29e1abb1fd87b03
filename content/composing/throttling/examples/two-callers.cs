int open = 0;

Task maps = Task.WhenAll(DrawMapAsync(500), DrawMapAsync(900));
Console.WriteLine($"The service has {Volatile.Read(ref open)} requests open"); // Volatile.Read gets the latest value
await maps;

async Task DrawMapAsync(int ms)
{
    using var slots = new SemaphoreSlim(2);
    await Task.WhenAll(Enumerable.Range(1, 3).Select(async tile =>
    {
        await slots.WaitAsync();
        try { await GetTileAsync(ms + 100 * tile); }
        finally { slots.Release(); }
    }));
}

async Task GetTileAsync(int ms)
{
    Interlocked.Increment(ref open);
    await Task.Delay(ms);
    Interlocked.Decrement(ref open);
}
