using System.Runtime.CompilerServices;

public class Arrivals(ArrivalFeed feed)
{
    public async IAsyncEnumerable<Arrival> FollowAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        int lastId = 0;
        var reader = feed.ListenAsync(0).GetAsyncEnumerator(token);
        try
        {
            while (await NextAsync())
            {
                lastId = reader.Current.Id;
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
                reader = feed.ListenAsync(lastId).GetAsyncEnumerator(token);
                return await NextAsync();
            }
        }
    }
}
