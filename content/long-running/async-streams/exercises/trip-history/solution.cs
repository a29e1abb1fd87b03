using System.Runtime.CompilerServices;

public class TripHistory(TripStore store)
{
    // The attribute lets a token from WithCancellation arrive in this parameter too.
    public async IAsyncEnumerable<string> ReadAsync(
        string card, [EnumeratorCancellation] CancellationToken token = default)
    {
        // Runs its clean-up even if the reader leaves while we stand at the yield.
        await using TripCursor cursor = await store.OpenAsync(card, token);

        // We get back to this line only when the reader wants more than the batch held.
        while (await cursor.FetchAsync(token))
        {
            foreach (string trip in cursor.Batch) yield return trip;
        }
    }
}
