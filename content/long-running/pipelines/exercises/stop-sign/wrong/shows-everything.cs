// fails: The panel does one thing at a time, and goes to the newest message
public class StopSign(BusFeed feed, FlipPanel panel)
{
    public async Task RunAsync()
    {
        await foreach (string message in feed.ListenAsync())
        {
            try { await panel.ShowAsync(message); }
            catch (IOException) { }
        }
    }
}
