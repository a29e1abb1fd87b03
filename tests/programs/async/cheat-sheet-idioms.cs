// Every snippet of the course's cheat sheet, word for word, with enough around it to show that it does what it says.
using System.Threading.Channels;

string[] urls = ["a", "b", "c", "d", "e", "f"];
var counter = new object();
int running = 0, most = 0;

var shown = new TaskCompletionSource<int>();
void Show(int percent) => shown.SetResult(percent);
int Add(IProgress<int> progress) { progress.Report(100); return 1 + 2; }
var progress = new Progress<int>(Show);
int sum = await Task.Run(() => Add(progress));
Console.WriteLine($"sum {sum}, progress {await shown.Task}");

async Task<string> GetAsync(string url) { await OccupyAsync(); return url.ToUpper(); }
string[] pages = await Task.WhenAll(urls.Select(GetAsync));
Report($"pages {string.Concat(pages)}");

Task SaveAsync(string url, CancellationToken token) => OccupyAsync();
var options = new ParallelOptions { MaxDegreeOfParallelism = 4 };
await Parallel.ForEachAsync(urls, options, async (url, t) => await SaveAsync(url, t));
Report("limited");

// One for all callers:
var gate = new SemaphoreSlim(1, 1);
Task UpdateAsync() => OccupyAsync();
async Task GuardedAsync(CancellationToken token)
{
    await gate.WaitAsync(token);
    try { await UpdateAsync(); }
    finally { gate.Release(); }
}
await Task.WhenAll(GuardedAsync(default), GuardedAsync(default));
Report("guarded");

Task SendAsync(CancellationToken token) => Task.Delay(Timeout.Infinite, token);
async Task LimitedAsync(TimeSpan timeout, CancellationToken token)
{
    using var limit = CancellationTokenSource
        .CreateLinkedTokenSource(token);
    limit.CancelAfter(timeout);
    try { await SendAsync(limit.Token); }
    catch (OperationCanceledException) when (!token.IsCancellationRequested)
    { throw new TimeoutException(); }
}
await Ending("time runs out", LimitedAsync(TimeSpan.FromMilliseconds(50), default));
await Ending("caller cancels", LimitedAsync(TimeSpan.FromMinutes(1), new CancellationToken(true)));

async Task ReadAsync(Device device)
{
    var source = new TaskCompletionSource<int>(
        TaskCreationOptions
            .RunContinuationsAsynchronously);
    device.Read(
        value => source.TrySetResult(value),
        error => source.TrySetException(error));
    int reading = await source.Task;
    Console.WriteLine($"reading {reading}");
}
await Ending("device answers", ReadAsync(new Device(works: true)));
await Ending("device fails", ReadAsync(new Device(works: false)));

var stop = new CancellationTokenSource();
int rounds = 0;
async Task RefreshAsync(CancellationToken token)
{
    await OccupyAsync();
    if (++rounds == 2) stop.Cancel();
}
async Task RepeatAsync(TimeSpan period, CancellationToken token)
{
    using var timer = new PeriodicTimer(period);
    while (await timer.WaitForNextTickAsync(token))
        await RefreshAsync(token);
}
try { await RepeatAsync(TimeSpan.FromMilliseconds(30), stop.Token); }
catch (OperationCanceledException) { Report($"{rounds} rounds"); }

var queue = Channel.CreateBounded<int>(10);
int stored = 0;
async Task FillAsync(ChannelWriter<int> writer, CancellationToken token)
{
    for (int item = 1; item <= 25; item++) await writer.WriteAsync(item, token);
}
async Task StoreAsync(int item) { await Task.Yield(); stored += item; }
async Task ProduceAsync(CancellationToken token)
{
    // The producer:
    try { await FillAsync(queue.Writer, token); }
    finally { queue.Writer.Complete(); }
}
async Task ConsumeAsync(CancellationToken token)
{
    // The consumer, at the same time:
    await foreach (int item in queue.Reader.ReadAllAsync(token))
        await StoreAsync(item);
}
await Task.WhenAll(ProduceAsync(default), ConsumeAsync(default));
Console.WriteLine($"stored {stored}");

async Task OccupyAsync()
{
    lock (counter) most = Math.Max(most, ++running);
    await Task.Delay(300);
    lock (counter) running--;
}

void Report(string what)
{
    Console.WriteLine($"{what}, at most {most} at once");
    most = 0;
}

static async Task Ending(string what, Task task)
{
    try { await task; }
    catch (Exception e) { what += $" with {e.GetType().Name}"; }
    Console.WriteLine($"{what}: {task.Status}");
}

class Device(bool works)
{
    public void Read(Action<int> onValue, Action<Exception> onError) => ThreadPool.QueueUserWorkItem(_ =>
    {
        if (works) onValue(42);
        else onError(new IOException("unplugged"));
    });
}
