// fails: Cancel throws at once, and a late hold is released when it comes
public class Pump(CardTerminal terminal)
{
    private const int Deposit = 120;

    public async Task<Hold> AuthorizeAsync(string card, CancellationToken token)
    {
        // The terminal takes no token, so Task.Run is given it instead.
        Hold hold = await Task.Run(() => terminal.PlaceHoldAsync(card, Deposit), token);

        if (token.IsCancellationRequested)
        {
            hold.Release();
            throw new OperationCanceledException(token);
        }

        return hold;
    }
}
