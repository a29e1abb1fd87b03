using System.Threading.Channels;

public class StopSign(BusFeed feed, FlipPanel panel)
{
    public async Task RunAsync()
    {
        // Both the signal that there is news and the place where the newest is kept.
        var news = Channel.CreateBounded<string>(
            new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest });

        await Task.WhenAll(ListenAsync(news.Writer), ShowAsync(news.Reader));
    }

    private async Task ListenAsync(ChannelWriter<string> news)
    {
        try
        {
            // Never held up by the panel, so the feed is always read up to date.
            await foreach (string message in feed.ListenAsync()) news.TryWrite(message);
        }
        finally
        {
            news.Complete();
        }
    }

    private async Task ShowAsync(ChannelReader<string> news)
    {
        // One loop cannot overlap itself, and its task says when the panel is at rest.
        await foreach (string message in news.ReadAllAsync())
        {
            try
            {
                await panel.ShowAsync(message);
            }
            catch (IOException)
            {
                // A jam costs this message, not the loop.
            }
        }
    }
}
