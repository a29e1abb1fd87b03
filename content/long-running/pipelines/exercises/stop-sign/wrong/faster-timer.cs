// fails: Reacts at once to news, and does nothing in between
public class StopSign(BusFeed feed, FlipPanel panel)
{
    private string waiting;

    public async Task RunAsync()
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(97));
        Task listening = ListenAsync();
        while (await timer.WaitForNextTickAsync())
        {
            bool ended = listening.IsCompleted;
            string message = Interlocked.Exchange(ref waiting, null);
            try { if (message != null) await panel.ShowAsync(message); }
            catch (IOException) { }
            if (ended) break;
        }
        await listening;
    }

    private async Task ListenAsync()
    {
        await foreach (string message in feed.ListenAsync()) Interlocked.Exchange(ref waiting, message);
    }
}
