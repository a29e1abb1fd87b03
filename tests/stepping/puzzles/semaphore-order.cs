var a = new SemaphoreSlim(1);
var b = new SemaphoreSlim(1);
await Task.WhenAll(Task.Run(() => Both(a, b)), Task.Run(() => Both(b, a)));
Console.WriteLine("done");
async Task Both(SemaphoreSlim first, SemaphoreSlim second)
{
    await first.WaitAsync();
    await second.WaitAsync();
    second.Release();
    first.Release();
}
