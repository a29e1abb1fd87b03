public class LiveScore(Feed main, Feed backup)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(600);

    public async Task<string> GetAsync(string match)
    {
        try
        {
            return await main.ReadAsync(match, CancellationToken.None).WaitAsync(Patience);
        }
        catch (TimeoutException)
        {
            return await backup.ReadAsync(match, CancellationToken.None);
        }
        catch (HttpRequestException)
        {
            return "No score";
        }
    }
}
