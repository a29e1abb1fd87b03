using System.Runtime.CompilerServices;

public class TripHistory(TripStore store)
{
    public async IAsyncEnumerable<string> ReadAsync(string card, CancellationToken token = default)
    {
        foreach (string trip in await LoadAsync(card))
        {
            token.ThrowIfCancellationRequested();
            yield return trip;
        }
    }

    private async Task<List<string>> LoadAsync(string card)
    {
        var trips = new List<string>();
        TripCursor cursor = await store.OpenAsync(card);
        while (await cursor.FetchAsync())
        {
            trips.AddRange(cursor.Batch);
        }
        await cursor.DisposeAsync();
        return trips;
    }
}
