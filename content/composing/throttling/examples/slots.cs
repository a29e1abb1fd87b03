using var slots = new SemaphoreSlim(2);
await Task.WhenAll(FetchAsync(1, 1200), FetchAsync(2, 300), FetchAsync(3, 200), FetchAsync(4, 500));

async Task FetchAsync(int tile, int ms)
{
    await slots.WaitAsync();
    try
    {
        Console.WriteLine($"asking for {tile}");
        await Task.Delay(ms);
        Console.WriteLine($"  {tile} arrives");
    }
    finally
    {
        slots.Release();
    }
}
