public class LiveScore(Feed main, Feed backup)
{
    public async Task<string> GetAsync(string match)
    {
        using var stop = new CancellationTokenSource();
        Task<string> first = TryAsync(main, match, stop.Token);
        try
        {
            return await first.WaitAsync(TimeSpan.FromMilliseconds(600)) ?? await TryAsync(backup, match, stop.Token) ?? "No score";
        }
        catch (TimeoutException)
        {
            Task<string> second = TryAsync(backup, match, stop.Token);
            string score = await await Task.WhenAny(first, second) ?? await first ?? await second;
            stop.Cancel();
            return score ?? "No score";
        }
    }

    private static async Task<string> TryAsync(Feed feed, string match, CancellationToken token)
    {
        try
        {
            return await feed.ReadAsync(match, token);
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }
}
