public class StopSign(BusFeed feed, FlipPanel panel)
{
    private volatile string newest;
    private volatile string shown;

    public async Task RunAsync()
    {
        using var timer = new Timer(async _ => await RefreshAsync(), null, 500, 500);

        await foreach (string message in feed.ListenAsync())
        {
            newest = message;
        }

        while (shown != newest) await Task.Delay(330);
    }

    private async Task RefreshAsync()
    {
        string message = newest;
        if (message == shown) return;
        await panel.ShowAsync(message);
        shown = message;
    }
}
