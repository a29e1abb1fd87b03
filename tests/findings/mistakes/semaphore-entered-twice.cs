// deadlock composing/locks-and-await
var gate = new SemaphoreSlim(1, 1);
await RefreshAsync();
async Task RefreshAsync()
{
    await gate.WaitAsync(); // <-
    try { await ClearAsync(); } finally { gate.Release(); } // <-
}
async Task ClearAsync()
{
    await gate.WaitAsync(); // <-
    gate.Release();
}
