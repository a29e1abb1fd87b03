try { Console.WriteLine(await SendWithRetry()); }
catch (IOException error) { Console.WriteLine($"gave up: {error.Message}"); }

Task<string> SendWithRetry()
{
    for (int attempt = 1; ; attempt++)
    {
        try { return Send(attempt); }
        catch (IOException error) when (attempt < 3)
        {
            Console.WriteLine($"retrying: {error.Message}");
        }
    }
}

Task<string> Send(int attempt)
{
    if (attempt == 1) throw new IOException("no socket");
    return PostAsync(attempt);
}

async Task<string> PostAsync(int attempt)
{
    if (attempt == 2) throw new IOException("refused");
    await Task.Delay(100);
    return "sent";
}
