int requests = 0;
try { await RetryAsync(CheckOutAsync); }
catch (IOException) { Console.WriteLine($"Requests: {requests}"); }

async Task CheckOutAsync()
{
    await RetryAsync(ChargeAsync);
}

async Task ChargeAsync()
{
    requests++;
    await Task.Delay(20);
    throw new IOException("the bank is overloaded");
}

async Task RetryAsync(Func<Task> operation)
{
    for (int attempt = 1; ; attempt++)
    {
        try { await operation(); return; }
        catch (IOException) when (attempt < 3) { await Task.Delay(100 * attempt); }
    }
}
