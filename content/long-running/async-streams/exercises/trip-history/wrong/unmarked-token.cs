// fails: A token interrupts the store, whichever way it is passed
public class TripHistory(TripStore store)
{
    public async IAsyncEnumerable<string> ReadAsync(string card, CancellationToken token = default)
    {
        await using TripCursor cursor = await store.OpenAsync(card, token);
        while (await cursor.FetchAsync(token))
        {
            foreach (string trip in cursor.Batch) yield return trip;
        }
    }
}
