// Each exception that the course's "What is wrong with my code?" page quotes, brought about by the cause that it gives.
using System.Threading.Channels;

await Show(async () => FailAsync().Wait());
await Show(() => Task.Delay(1000, new CancellationToken(true)));
await Show(async () => new CancellationToken(true).ThrowIfCancellationRequested());
await Show(() => Task.CompletedTask.ContinueWith(_ => { }, TaskContinuationOptions.OnlyOnFaulted));
await Show(() => new TaskCompletionSource().Task.WaitAsync(TimeSpan.FromMilliseconds(10)));
await Show(() => new HttpClient(new Silent()) { Timeout = TimeSpan.FromMilliseconds(100) }.GetStringAsync("http://localhost/"));
await Show(async () => Task.Delay(5000).Start());
await Show(async () => Task.CompletedTask.Start());
await Show(async () =>
{
    var source = new TaskCompletionSource();
    source.SetResult();
    source.SetResult();
});
await Show(() =>
{
    using var stream = new MemoryStream();
    return WriteLaterAsync(stream);
});
await Show(() =>
{
    using var source = new CancellationTokenSource();
    return CancelLaterAsync(source);
});
await Show(async () =>
{
    var items = new List<int> { 1, 2 };
    var resume = new TaskCompletionSource();
    Task loop = LoopAsync(items, resume.Task);
    items.Add(3);
    resume.SetResult();
    await loop;
});
await Show(() => Task.Factory.StartNew(async () =>
{
    var gate = new object();
    Monitor.Enter(gate);
    await Task.Delay(100);
    Monitor.Exit(gate);
}, TaskCreationOptions.LongRunning).Unwrap());
await Show(async () =>
{
    var gate = new SemaphoreSlim(1, 1);
    try { await gate.WaitAsync(new CancellationToken(true)); }
    finally { gate.Release(); }
});
var channel = Channel.CreateUnbounded<int>();
channel.Writer.Complete();
await Show(async () => await channel.Writer.WriteAsync(1));
await Show(async () => await channel.Reader.ReadAsync());
await Show(async () => TaskScheduler.FromCurrentSynchronizationContext());
await Show(() => null);

TaskScheduler.UnobservedTaskException += (_, e) => Console.WriteLine($"{e.Exception.GetType().Name}: {e.Exception.Message}");
Drop();
GC.Collect();
GC.WaitForPendingFinalizers();

static void Drop() => Task.FromException(new IOException("dropped"));

static async Task Show(Func<Task> mistake)
{
    try
    {
        await mistake();
        Console.WriteLine("Nothing was thrown.");
    }
    catch (Exception e)
    {
        Console.WriteLine($"{e.GetType().Name}: {e.Message}");
    }
}

static async Task FailAsync() => throw new IOException("disk full");

static async Task WriteLaterAsync(Stream stream)
{
    await Task.Delay(200);
    await stream.WriteAsync(new byte[1]);
}

static async Task CancelLaterAsync(CancellationTokenSource source)
{
    await Task.Delay(200);
    source.Cancel();
}

static async Task LoopAsync(List<int> items, Task pause)
{
    foreach (int item in items) await pause;
}

class Silent : HttpMessageHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        await Task.Delay(Timeout.Infinite, token);
        return new HttpResponseMessage();
    }
}
