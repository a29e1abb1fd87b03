public sealed class TripStore
{
    public async Task<TripCursor> OpenAsync(string card, CancellationToken token = default)
    {
        await Task.Delay(OpenMs, token).ConfigureAwait(false);
        Interlocked.Increment(ref Open);
        Console.WriteLine("  cursor opened");
        return new TripCursor(this, Batches(card));
    }

    internal Func<string, string[][]> Batches { get; init; } =
        card => [["Harbour", "Zoo", "Airport"], ["Museum", "Stadium"], ["Castle"], ["Docks"]];
    internal int OpenMs { get; init; } = 30;
    internal int FetchMs { get; init; } = 300;
    internal int FailsAt { get; init; }
    internal int Open, Fetches;
}

public sealed class TripCursor : IAsyncDisposable
{
    public string[] Batch { get; private set; }

    // False when there are no more batches. A batch can be empty.
    public async Task<bool> FetchAsync(CancellationToken token = default)
    {
        Interlocked.Increment(ref store.Fetches);
        Console.WriteLine("  fetching a batch");
        await Task.Delay(store.FetchMs, token).ConfigureAwait(false);
        if (++fetched == store.FailsAt) throw new IOException("The store went away");
        Batch = batches.ElementAtOrDefault(fetched - 1);
        return Batch != null;
    }

    public async ValueTask DisposeAsync()
    {
        await Task.Delay(10).ConfigureAwait(false);
        if (Interlocked.Exchange(ref closed, 1) == 0) Interlocked.Decrement(ref store.Open);
        Console.WriteLine("  cursor closed");
    }

    internal TripCursor(TripStore store, string[][] batches) => (this.store, this.batches) = (store, batches);
    private readonly TripStore store;
    private readonly string[][] batches;
    private int fetched, closed;
}

static class Demo
{
    static async Task Main()
    {
        await foreach (string trip in new TripHistory(new TripStore()).ReadAsync("4471", default).Take(2))
            Console.WriteLine($"Trip to {trip}");
    }
}
