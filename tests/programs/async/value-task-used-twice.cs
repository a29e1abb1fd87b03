// A second use works when a task stands behind the ValueTask, and throws when a recycled object does.
using System.Threading.Channels;

static async Task Try(string name, Func<Task> use)
{
    try { await use(); Console.WriteLine($"{name}: works"); }
    catch (InvalidOperationException e) { Console.WriteLine($"{name}: {e.Message}"); }
}

static async ValueTask<int> LoadAsync() { await Task.Delay(10); return 1; }

static ValueTask<int> ReadLater()
{
    var channel = Channel.CreateUnbounded<int>();
    var read = channel.Reader.ReadAsync();
    channel.Writer.TryWrite(1);
    return read;
}

await Try("async method", async () => { var load = LoadAsync(); await load; await load; });
await Try("channel read", async () => { var read = ReadLater(); await read; await read; });
await Try("channel read, then AsTask", async () => { var read = ReadLater(); await read; await read.AsTask(); });
await Try("preserved", async () => { var read = ReadLater().Preserve(); await read; await read; });
await Try("item was ready", async () =>
{
    var channel = Channel.CreateUnbounded<int>();
    channel.Writer.TryWrite(1);
    var read = channel.Reader.ReadAsync();
    await read;
    await read;
});
await Try("channel write", async () =>
{
    var channel = Channel.CreateBounded<int>(1);
    channel.Writer.TryWrite(1);
    var write = channel.Writer.WriteAsync(2);
    channel.Reader.TryRead(out _);
    await write;
    await write;
});
await Try("Result too early", () => Task.FromResult(Channel.CreateUnbounded<int>().Reader.ReadAsync().Result));
await Try("timer", async () =>
{
    using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(200));
    var tick = timer.WaitForNextTickAsync();
    await tick;
    await tick;
});
