using System.Runtime.CompilerServices;

public class Arrivals(ArrivalFeed feed)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(400);

    public async IAsyncEnumerable<Arrival> FollowAsync(
        [EnumeratorCancellation] CancellationToken token = default)
    {
        // Locals survive from one item to the next, so the iterator keeps its own place.
        int lastId = 0;
        while (true)
        {
            // Without await foreach, hanging up is our job.
            await using (var reader = feed.ListenAsync(lastId, token).GetAsyncEnumerator())
            {
                while (true)
                {
                    // The feed's exceptions come out of MoveNextAsync, so only that needs the try.
                    try
                    {
                        if (!await reader.MoveNextAsync()) yield break;
                    }
                    catch (IOException)
                    {
                        break;
                    }
                    lastId = reader.Current.Id;
                    yield return reader.Current;
                }
            }
            await Task.Delay(Pause, token);
        }
    }
}
