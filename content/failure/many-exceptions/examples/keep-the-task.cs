Task all = Task.WhenAll(
    CopyAsync(300, new IOException("the tape is full")),
    CopyAsync(600, new IOException("the cloud refused the password")),
    CopyAsync(900, new TaskCanceledException("the branch office timed out")));

try { await all; }
catch (Exception)
{
    foreach (Exception error in all.Exception.InnerExceptions)
        Console.WriteLine($"Log: {error.Message}");
}

async Task CopyAsync(int ms, Exception trouble)
{
    await Task.Delay(ms);
    throw trouble;
}
