public class StopSign(BusFeed feed, FlipPanel panel)
{
    private string waiting;

    public async Task RunAsync()
    {
        Task turn = Task.CompletedTask;
        try
        {
            // A new turn is booked only if no message was waiting for one already.
            await foreach (string message in feed.ListenAsync())
                if (Interlocked.Exchange(ref waiting, message) == null) turn = TurnAfterAsync(turn);
        }
        finally
        {
            await turn;
        }
    }

    private async Task TurnAfterAsync(Task previous)
    {
        await previous;
        try { await panel.ShowAsync(Interlocked.Exchange(ref waiting, null)); }
        catch (IOException) { }
    }
}
