// deadlock composing/locks-and-await
SemaphoreSlim savings = new(1), current = new(1);
await Task.WhenAll(TransferAsync(savings, current), TransferAsync(current, savings));
async Task TransferAsync(SemaphoreSlim from, SemaphoreSlim to)
{
    await from.WaitAsync(); // <-
    await Task.Delay(10);
    await to.WaitAsync(); // <-
    to.Release();
    from.Release();
}
