// fails: The panel does one thing at a time, and goes to the newest message
public class StopSign(BusFeed feed, FlipPanel panel)
{
    public async Task RunAsync()
    {
        Task turn = Task.CompletedTask;
        try
        {
            await foreach (string message in feed.ListenAsync())
                if (turn.IsCompleted) turn = TurnAsync(message);
        }
        finally
        {
            await turn;
        }
    }

    private async Task TurnAsync(string message)
    {
        try { await panel.ShowAsync(message); }
        catch (IOException) { }
    }
}
