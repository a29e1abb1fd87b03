// fails: Cancel throws at once, and a late hold is released when it comes
public class Pump(CardTerminal terminal)
{
    private const int Deposit = 120;

    public async Task<Hold> AuthorizeAsync(string card, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        return await terminal.PlaceHoldAsync(card, Deposit).WaitAsync(token);
    }
}
