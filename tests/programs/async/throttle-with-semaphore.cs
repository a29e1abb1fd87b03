using var slots = new SemaphoreSlim(2);
int running = 0, peak = 0; object gate = new();
async Task<int> FetchAsync(int id)
{
    await slots.WaitAsync();
    try
    {
        lock (gate) peak = Math.Max(peak, ++running);
        await Task.Delay(100);
        lock (gate) running--;
        return id * id;
    }
    finally { slots.Release(); }
}
int[] squares = await Task.WhenAll(Enumerable.Range(1, 6).Select(FetchAsync));
Console.WriteLine($"{string.Join(" ", squares)} peak={peak} free={slots.CurrentCount}");
