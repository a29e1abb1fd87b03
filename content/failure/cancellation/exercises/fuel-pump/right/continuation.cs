public class Pump(CardTerminal terminal)
{
    private const int Deposit = 120;

    public async Task<Hold> AuthorizeAsync(string card, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        Task<Hold> request = terminal.PlaceHoldAsync(card, Deposit);
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(token);
        Task first = await Task.WhenAny(request, Task.Delay(Timeout.Infinite, waiting.Token));
        waiting.Cancel();
        if (first == request) return await request;

        _ = request.ContinueWith(late =>
        {
            if (late.Exception == null) late.Result.Release();
        });
        throw new OperationCanceledException(token);
    }
}
