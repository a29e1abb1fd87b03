// fails: Gives every arrival once, pausing after each drop
using System.Runtime.CompilerServices;

public class Arrivals(ArrivalFeed feed)
{
    public async IAsyncEnumerable<Arrival> FollowAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var reader = feed.ListenAsync(0).GetAsyncEnumerator(token);
        try
        {
            while (await NextAsync())
            {
                yield return reader.Current;
            }
        }
        finally
        {
            await reader.DisposeAsync();
        }

        async Task<bool> NextAsync()
        {
            try
            {
                return await reader.MoveNextAsync();
            }
            catch (IOException)
            {
                await reader.DisposeAsync();
                await Task.Delay(400, token);
                reader = feed.ListenAsync(0).GetAsyncEnumerator(token);
                return await NextAsync();
            }
        }
    }
}
