Console.WriteLine($"Behind a bottleneck: {await CountClashesAsync(slots: 1)} clashes");
Console.WriteLine($"With it removed: {await CountClashesAsync(slots: 3)} clashes");

static async Task<int> CountClashesAsync(int slots)
{
    var bottleneck = new SemaphoreSlim(slots);
    int saving = 0, clashes = 0;
    await Task.WhenAll(QuoteAsync(), QuoteAsync(), QuoteAsync());
    return clashes;

    async Task QuoteAsync()
    {
        await bottleneck.WaitAsync();
        try { await Task.Delay(500); }
        finally { bottleneck.Release(); }

        // This step must not overlap itself, and nothing here sees to that.
        if (Interlocked.Increment(ref saving) > 1) Interlocked.Increment(ref clashes);
        await Task.Delay(250);
        Interlocked.Decrement(ref saving);
    }
}
