using AwaitLab;
using Xunit;

foreach (TestResult result in await TestRunner.RunAsync()) Console.WriteLine(result);

public class ReviewTests
{
    static Task AwaitReviewAsync(Task review, TimeProvider clock) =>
        review.WaitAsync(TimeSpan.FromHours(1), clock);

    [Fact]
    public async Task GivesUpAfterAnHour()
    {
        var clock = new AlarmClock();
        Task waiting = AwaitReviewAsync(new TaskCompletionSource().Task, clock);
        Assert.Equal(TimeSpan.FromHours(1), clock.SetFor);

        clock.Ring();
        await Assert.ThrowsAsync<TimeoutException>(() => waiting);
    }
}

class AlarmClock : TimeProvider
{
    public TimeSpan SetFor;
    public Action Ring;

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan due, TimeSpan period)
    {
        SetFor = due;
        Ring = () => callback(state);
        return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, period); // never rings by itself
    }
}
