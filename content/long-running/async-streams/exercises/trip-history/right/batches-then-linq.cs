using System.Runtime.CompilerServices;

public class TripHistory(TripStore store)
{
    public IAsyncEnumerable<string> ReadAsync(string card, CancellationToken token = default) =>
        BatchesAsync(card, token).SelectMany(batch => batch);

    private async IAsyncEnumerable<IEnumerable<string>> BatchesAsync(string card, [EnumeratorCancellation] CancellationToken token)
    {
        TripCursor cursor = await store.OpenAsync(card, token).ConfigureAwait(false);
        try
        {
            while (await cursor.FetchAsync(token).ConfigureAwait(false)) yield return cursor.Batch;
        }
        finally
        {
            await cursor.DisposeAsync().ConfigureAwait(false);
        }
    }
}
