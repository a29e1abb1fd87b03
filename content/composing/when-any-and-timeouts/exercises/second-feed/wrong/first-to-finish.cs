// fails: Gives up only when both feeds have failed
public class LiveScore(Feed main, Feed backup)
{
    public async Task<string> GetAsync(string match)
    {
        using var stop = new CancellationTokenSource();
        Task<string> first = main.ReadAsync(match, stop.Token);
        await Task.WhenAny(first, Task.Delay(600));
        if (first.IsCompletedSuccessfully) return await first;

        Task<string> second = backup.ReadAsync(match, stop.Token);
        Task<string> winner = first.IsFaulted ? second : await Task.WhenAny(first, second);
        try
        {
            return await winner;
        }
        catch (HttpRequestException)
        {
            return "No score";
        }
        finally
        {
            stop.Cancel();
        }
    }
}
