using AwaitLab;
using Xunit;

public class RobotChecks
{
    static string State(Task task) =>
        !task.IsCompleted ? "was still waiting"
        : task.IsCanceled ? "was cancelled"
        : task.IsFaulted ? $"threw {task.Exception.InnerException.GetType().Name}"
        : "succeeded";

    static async Task<(Task Summons, Lift Lift)> Play(int floor, Action<Lift, CancellationTokenSource> happen)
    {
        var lift = new Lift();
        using var cancel = new CancellationTokenSource();
        Task summons;
        try { summons = new Robot(lift).SummonAsync(floor, cancel.Token); }
        catch (ArgumentException error) { summons = Task.FromException(error); }
        await Task.Delay(103);
        happen(lift, cancel);
        await Task.Delay(157);
        _ = summons.Exception;
        return (summons, lift);
    }

    [Fact(DisplayName = "Ends when the doors open on its own floor")]
    public async Task Arrives()
    {
        var (summons, lift) = await Play(6, (lift, _) => { lift.Open(3); lift.Open(8); });
        Assert.True(lift.Calls == 1, $"The lift should be called once, but was called {lift.Calls} times.");
        int from = Lab.ElapsedMs;
        await Lab.WhenIdle();
        Assert.True(Lab.ElapsedMs - from < 5000, "While the lift was away, a timer kept the robot busy. Let the event end the wait.");
        Assert.True(!summons.IsCompleted, $"The robot was on floor 6, and the lift had stopped only at 3 and 8, but SummonAsync {State(summons)}.");
        lift.Open(6);
        await Task.Delay(157);
        Assert.True(summons.IsCompletedSuccessfully, $"The doors opened on the robot's floor, but SummonAsync {State(summons)}.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the lift.");

        (summons, _) = await Play(0, (_, _) => { });
        Assert.True(summons.IsCompletedSuccessfully, $"The lift was already there, and opened its doors during Call. SummonAsync {State(summons)}.");
    }

    [Fact(DisplayName = "A breakdown, a refusal and a cancellation all reach the caller")]
    public async Task Fails()
    {
        var stuck = new IOException("stuck");
        var (summons, _) = await Play(4, (lift, _) => lift.Break(stuck));
        Assert.True(summons.Exception?.InnerException == stuck, $"The lift broke down with an IOException, but SummonAsync {State(summons)}.");
        (summons, _) = await Play(13, (_, _) => { });
        Assert.True(summons.Exception?.InnerException is ArgumentOutOfRangeException, $"Call threw for floor 13, but SummonAsync {State(summons)}.");
        (summons, _) = await Play(4, (_, cancel) => cancel.Cancel());
        Assert.True(summons.IsCanceled, $"The token was cancelled, but SummonAsync {State(summons)}.");
    }

    [Fact(DisplayName = "Leaves no handler on the lift, however it ends")]
    public async Task Leaves()
    {
        await Expect("the lift had come", 2, (lift, _) => lift.Open(2));
        await Expect("a breakdown", 2, (lift, _) => lift.Break(new IOException("stuck")));
        await Expect("a cancellation", 2, (_, cancel) => cancel.Cancel());
        await Expect("Call had thrown", 13, (_, _) => { });

        static async Task Expect(string ending, int floor, Action<Lift, CancellationTokenSource> happen)
        {
            var (_, lift) = await Play(floor, happen);
            Assert.True(lift.Handlers == 0, $"After {ending}, the lift still had {lift.Handlers} of the robot's handlers.");
        }
    }
}
