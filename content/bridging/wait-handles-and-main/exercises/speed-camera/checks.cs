using AwaitLab;
using Xunit;

public class RoadsideChecks
{
    static string State(Task<string> task) =>
        !task.IsCompleted ? "was still waiting"
        : task.IsCanceled ? "was cancelled"
        : task.IsFaulted ? $"threw {task.Exception.InnerException.GetType().Name}"
        : $"gave \"{task.Result}\"";

    [Fact(DisplayName = "Gives one plate for each signal")]
    public async Task GivesPlates()
    {
        var camera = new Camera();
        var roadside = new Roadside(camera);
        camera.Pass("LM70 ABC");
        Task<string> first = roadside.NextPlateAsync(CancellationToken.None);
        await Task.Delay(163);
        Assert.True(State(first) == "gave \"LM70 ABC\"", $"The signal for \"LM70 ABC\" was already waiting, but the call {State(first)}.");
        Task<string> second = roadside.NextPlateAsync(CancellationToken.None);
        await Task.Delay(401);
        Assert.True(!second.IsCompleted, $"No second car had passed, but the second call {State(second)}.");
        camera.Pass("YD22 ZZT");
        await Task.Delay(163);
        Assert.True(State(second) == "gave \"YD22 ZZT\"", $"\"YD22 ZZT\" passed, but the call {State(second)}.");
    }

    [Fact(DisplayName = "A cancelled call ends at once, and uses up no signal")]
    public async Task Cancels()
    {
        var camera = new Camera();
        var roadside = new Roadside(camera);
        using var stop = new CancellationTokenSource();
        Task<string> abandoned = roadside.NextPlateAsync(stop.Token);
        await Task.Delay(163);
        stop.Cancel();
        await Task.Delay(163);
        Assert.True(abandoned.IsCanceled, $"The token was cancelled, but the call {State(abandoned)}.");
        camera.Pass("BN68 QRS");
        await Task.Delay(163);
        Task<string> next = roadside.NextPlateAsync(CancellationToken.None);
        await Task.Delay(163);
        Assert.True(State(next) == "gave \"BN68 QRS\"",
            $"A car passed after a call had been cancelled, and the next call {State(next)}. Something that the cancelled call left behind took the signal.");

        camera.Pass("GF21 WXY");
        Task<string> tooLate = roadside.NextPlateAsync(stop.Token);
        await Task.Delay(163);
        Assert.True(tooLate.IsCanceled, $"A call was made with a token that was already cancelled, but it {State(tooLate)}.");
        next = roadside.NextPlateAsync(CancellationToken.None);
        await Task.Delay(163);
        Assert.True(State(next) == "gave \"GF21 WXY\"",
            $"A signal was waiting when a call was made with a token that was already cancelled. That call took it, so the next one {State(next)}.");
    }

    [Fact(DisplayName = "Waits without a thread or a timer")]
    public async Task HoldsNothing()
    {
        var camera = new Camera();
        Task<string> next = new Roadside(camera).NextPlateAsync(CancellationToken.None);
        await Task.Delay(601);
        await Lab.WhenIdle();
        int idleAt = Lab.ElapsedMs;
        camera.Pass("RV15 HOP");
        await Task.Delay(163);
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for a car.");
        Assert.True(idleAt < 6000, "The road was empty, but a timer kept your code busy. Let the signal end the wait.");
    }
}
