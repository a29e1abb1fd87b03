var second = TimeSpan.FromSeconds(1);
var clock = new Clock();

var source = new CancellationTokenSource(second, clock);
source.Dispose();
Try("ring after Dispose", clock.Ring);

source = new CancellationTokenSource(second, clock);
source.CancelAfter(50);
await Task.Delay(200);
Console.WriteLine($"{source.IsCancellationRequested} {source.TryReset()}");
source.Token.Register(() => Console.WriteLine("callback"));
clock.Ring();
source.Dispose();

await new CancellationTokenSource(second, clock).CancelAsync();
Console.WriteLine(new CancellationTokenSource(TimeSpan.Zero, clock).IsCancellationRequested);
Console.WriteLine(new CancellationTokenSource(TimeSpan.Zero, TimeProvider.System).IsCancellationRequested);
Try("negative", () => new CancellationTokenSource(-second, clock));
Try("source without a clock", () => new CancellationTokenSource(second, null));
Try("delay without a clock", () => Task.Delay(second, null));
Try("wait without a clock", () => Task.CompletedTask.WaitAsync(second, null));

static void Try(string name, Action act)
{
    try { act(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}

class Clock : TimeProvider, ITimer
{
    Action? ring;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        Console.WriteLine($"create {dueTime} {period}");
        ring = () => callback(state);
        return this;
    }

    public void Ring() => ring?.Invoke();
    public bool Change(TimeSpan dueTime, TimeSpan period) { Console.WriteLine($"change {dueTime} {period}"); return true; }
    public void Dispose() { Console.WriteLine("timer disposed"); ring = null; }
    public ValueTask DisposeAsync() => default;
}
