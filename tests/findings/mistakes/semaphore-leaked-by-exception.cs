// deadlock composing/locks-and-await
var gate = new SemaphoreSlim(1, 1);
try { await SaveAsync(""); } catch (ArgumentException) { }
await SaveAsync("report"); // <-
async Task SaveAsync(string name)
{
    await gate.WaitAsync(); // <-
    await Task.Delay(10);
    if (name == "") throw new ArgumentException("No name.");
    gate.Release();
}
