var context = new Manual();
async Task Probe(string label, Func<Task, Task> body)
{
    var source = new TaskCompletionSource();
    SynchronizationContext.SetSynchronizationContext(context);
    Task task = body(source.Task);
    SynchronizationContext.SetSynchronizationContext(null);
    source.SetResult();
    Console.WriteLine($"{label}: {context.Drain()} posts");
    await task;
}
await Probe("await", async t => await t);
await Probe("not captured", async t => await t.ConfigureAwait(false));
await Probe("already finished", async t => { await Task.CompletedTask.ConfigureAwait(false); await t; });
await Probe("yield twice", async t => { await Task.Yield(); await Task.Yield(); });
await Probe("nested", async t => { async Task Inner() => await t; await Inner(); });

class Manual : SynchronizationContext
{
    readonly Queue<Action> queue = new();
    public override void Post(SendOrPostCallback d, object? state) => queue.Enqueue(() => d(state));
    public int Drain()
    {
        int count = 0;
        SetSynchronizationContext(this);
        for (; queue.TryDequeue(out var next); count++) next();
        SetSynchronizationContext(null);
        return count;
    }
}
