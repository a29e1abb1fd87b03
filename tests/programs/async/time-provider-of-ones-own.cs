var clock = new ManualClock();
Task delay = Task.Delay(TimeSpan.FromHours(1), clock);
Task<int> bounded = new TaskCompletionSource<int>().Task.WaitAsync(TimeSpan.FromHours(2), clock);
var reply = new TaskCompletionSource<int>();
Task<int> answered = reply.Task.WaitAsync(TimeSpan.FromHours(2), clock);
using var source = new CancellationTokenSource(TimeSpan.FromHours(3), clock);
for (int hour = 1; hour <= 3; hour++)
{
    clock.Advance(TimeSpan.FromHours(1));
    reply.TrySetResult(hour);
    Console.WriteLine($"{delay.Status} {bounded.Status} {answered.Status} {source.IsCancellationRequested}");
}
Console.WriteLine($"{bounded.Exception.InnerException.Message} {answered.Result}");
var fired = new TaskCompletionSource<object>();
using ITimer timer = TimeProvider.System.CreateTimer(state => fired.SetResult(state), "tick", TimeSpan.FromMilliseconds(5), Timeout.InfiniteTimeSpan);
Console.WriteLine(await fired.Task.WaitAsync(TimeSpan.FromSeconds(9), TimeProvider.System));

class ManualClock : TimeProvider
{
    readonly List<Alarm> alarms = [];
    TimeSpan now;

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        alarms.Add(new Alarm { Due = now + dueTime, Ring = () => callback(state) });
        return alarms[^1];
    }

    public void Advance(TimeSpan by)
    {
        now += by;
        foreach (Alarm alarm in alarms.Where(a => a.Due == now).ToList()) alarm.Ring?.Invoke();
    }

    class Alarm : ITimer
    {
        public TimeSpan Due;
        public Action Ring;
        public bool Change(TimeSpan dueTime, TimeSpan period) => false;
        public void Dispose() => Ring = null;
        public ValueTask DisposeAsync() => default;
    }
}
