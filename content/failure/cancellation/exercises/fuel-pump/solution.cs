public class Pump(CardTerminal terminal)
{
    private const int Deposit = 120;

    public async Task<Hold> AuthorizeAsync(string card, CancellationToken token)
    {
        // The last moment at which cancelling costs nothing.
        token.ThrowIfCancellationRequested();

        Task<Hold> request = terminal.PlaceHoldAsync(card, Deposit);
        try
        {
            return await request.WaitAsync(token);
        }
        catch (OperationCanceledException)
        {
            // Only the wait was cancelled. The request goes on, so it needs a new owner.
            // A hold goes to the caller or to this helper, never to both.
            _ = ReleaseWhenItComesAsync(request);
            throw;
        }
    }

    private static async Task ReleaseWhenItComesAsync(Task<Hold> request)
    {
        try
        {
            Hold hold = await request;
            hold.Release();
        }
        catch (RefusedException)
        {
            // No money was held, so there is nothing to undo.
        }
    }
}
