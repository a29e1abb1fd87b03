await Show("Timeouts", new TaskCanceledException("timed out"), cancelAtMs: 60_000);
await Show("Bad address", new ArgumentException("no such street"), cancelAtMs: 60_000);
await Show("Cancel", new IOException("connection dropped"), cancelAtMs: 250);

async Task RetryAsync(Func<Task> operation, CancellationToken token)
{
    for (int attempt = 1, wait = 500; ; attempt++, wait *= 2)
    {
        try
        {
            await operation();
            return;
        }
        catch (Exception error) when (attempt < 3 && IsTransient(error, token))
        {
            await Task.Delay(wait, token);
        }
    }
}

bool IsTransient(Exception error, CancellationToken token) =>
    error is IOException
    || (error is OperationCanceledException && !token.IsCancellationRequested);

async Task Show(string name, Exception trouble, int cancelAtMs)
{
    using var user = new CancellationTokenSource(cancelAtMs);
    int sent = 0;
    try { await RetryAsync(async () => { sent++; throw trouble; }, user.Token); }
    catch (Exception e) { Console.WriteLine($"{name}: {sent} sent; {e.Message}"); }
}
