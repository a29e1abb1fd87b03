using System.Runtime.CompilerServices;

public class Arrivals(ArrivalFeed feed)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(400);

    public async IAsyncEnumerable<Arrival> FollowAsync(
        [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (Arrival arrival in feed.ListenAsync(afterId: 0, token))
        {
            yield return arrival;
        }
    }
}
