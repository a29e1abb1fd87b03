// fails: Arrivals come as they happen, and leaving hangs up
using System.Runtime.CompilerServices;

public class Arrivals(ArrivalFeed feed)
{
    public async IAsyncEnumerable<Arrival> FollowAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        int lastId = 0;
        var reader = feed.ListenAsync(lastId, token).GetAsyncEnumerator();
        while (true)
        {
            try
            {
                if (!await reader.MoveNextAsync()) break;
            }
            catch (IOException)
            {
                await Task.Delay(400, token);
                reader = feed.ListenAsync(lastId, token).GetAsyncEnumerator();
                continue;
            }
            lastId = reader.Current.Id;
            yield return reader.Current;
        }
    }
}
