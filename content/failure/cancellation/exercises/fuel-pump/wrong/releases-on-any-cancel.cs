// fails: Without a cancellation, the caller gets the hold or the refusal
public class Pump(CardTerminal terminal)
{
    private const int Deposit = 120;

    public async Task<Hold> AuthorizeAsync(string card, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        Task<Hold> request = terminal.PlaceHoldAsync(card, Deposit);
        token.Register(async () => (await request).Release());
        return await request.WaitAsync(token);
    }
}
