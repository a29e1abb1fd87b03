using AwaitLab;
using Xunit;

public class TripChecks
{
    static IAsyncEnumerable<string> Read(TripStore store, CancellationToken token = default) =>
        new TripHistory(store).ReadAsync("4471", token);

    [Fact(DisplayName = "Gives every trip of the card, in order")]
    public async Task EveryTrip()
    {
        var store = new TripStore { FetchMs = 20, Batches = card => [[$"{card}a", $"{card}b"], [], [$"{card}c"]] };
        foreach (string card in new[] { "17", "92" })
        {
            string trips = string.Join(", ", await new TripHistory(store).ReadAsync(card, default).ToListAsync());
            Assert.True(trips == $"{card}a, {card}b, {card}c",
                $"The batches were [{card}a, {card}b], an empty one and [{card}c]. The reader got: {trips}.");
        }
    }

    [Fact(DisplayName = "Fetches a batch only when the reader needs it")]
    public async Task OnDemand()
    {
        var store = new TripStore { FetchMs = 70 };
        int taken = 0;
        await foreach (string trip in Read(store))
        {
            await Task.Delay(23);
            int needed = ++taken <= 3 ? 1 : 2;
            Assert.True(store.Fetches == needed, $"Trip {taken} is in batch {needed}. While the reader was looking at it, the store had been asked for a batch {store.Fetches} times.");
            if (taken == 4) break;
        }
        Assert.True(taken == 4, $"The reader wanted four trips, and got {taken}.");
    }

    [Fact(DisplayName = "Closes the cursor, however the reading ends")]
    public async Task Closes()
    {
        var store = new TripStore { FetchMs = 20 };
        await Read(store).ToListAsync();
        Assert.True(store.Open == 0, "The reader read every trip, and the cursor was left open.");
        await foreach (string trip in Read(store)) break;
        Assert.True(store.Open == 0, "The reader left its loop after one trip, and the cursor was left open.");

        store = new TripStore { FetchMs = 20, FailsAt = 2 };
        Exception error = await Record.ExceptionAsync(async () => await Read(store).ToListAsync());
        Assert.True(error is IOException, $"The second fetch threw IOException, but the reader got {error?.GetType().Name ?? "no exception"}.");
        Assert.True(store.Open == 0, "The second fetch failed, and the cursor was left open.");
    }

    [Fact(DisplayName = "A token interrupts the store, whichever way it is passed")]
    public async Task Cancels()
    {
        foreach (var (attached, opening) in new[] { (false, false), (true, false), (true, true) })
        {
            var store = new TripStore { OpenMs = opening ? 1500 : 20, FetchMs = opening ? 20 : 1500 };
            using var limit = new CancellationTokenSource(230);
            var began = Lab.ElapsedMs;
            Exception error = await Record.ExceptionAsync(async () =>
            {
                await foreach (string trip in Read(store, attached ? default : limit.Token).WithCancellation(attached ? limit.Token : default)) break;
            });
            var took = Lab.ElapsedMs - began;
            string story = $"A token {(attached ? "attached with WithCancellation" : "passed to ReadAsync")} was cancelled after 230 ms, while the store was {(opening ? "opening the cursor" : "fetching")}.";
            Assert.True(took < 800, $"{story} The reader was kept waiting for {took} ms.");
            Assert.True(error is OperationCanceledException, $"{story} The reader got {error?.GetType().Name ?? "no exception"}.");
            Assert.True(store.Open == 0, $"{story} The cursor was left open.");
        }
    }
}
