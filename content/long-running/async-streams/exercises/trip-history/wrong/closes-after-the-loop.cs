// fails: Closes the cursor, however the reading ends
using System.Runtime.CompilerServices;

public class TripHistory(TripStore store)
{
    public async IAsyncEnumerable<string> ReadAsync(string card, [EnumeratorCancellation] CancellationToken token = default)
    {
        TripCursor cursor = await store.OpenAsync(card, token);
        while (await cursor.FetchAsync(token))
        {
            foreach (string trip in cursor.Batch) yield return trip;
        }
        await cursor.DisposeAsync();
    }
}
