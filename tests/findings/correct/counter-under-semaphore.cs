var gate = new SemaphoreSlim(1);
int count = 0;
await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(async () =>
{
    await gate.WaitAsync();
    try { int seen = count; await Task.Delay(1); count = seen + 1; } finally { gate.Release(); }
})));
