using AwaitLab;
using Xunit;

public class MapChecks
{
    [Fact(DisplayName = "Says \"Ready\" when the map is on the watch")]
    public async Task WaitsForTheTransfer()
    {
        foreach (var (region, sendMs) in new[] { ("Moor", 150), ("Coast", 1900) })
        {
            var watch = new Watch { TakesMs = sendMs };
            var map = new OfflineMap(new Renderer { TakesMs = 20, Scale = sendMs }, watch);
            long began = Lab.ElapsedMs;
            map.Begin(region);
            string answer = await map.FinishAsync();
            long took = Lab.ElapsedMs - began;
            Assert.True(answer == "Ready" && watch.Holds == $"{region} at 1:{sendMs}",
                $"FinishAsync answered \"{answer}\" after {took} ms, when the watch held {watch.Holds}. The transfer takes {sendMs} ms.");
            Assert.True(took < sendMs + 400, $"The transfer takes {sendMs} ms, but the answer came only after {took} ms.");
        }
    }

    [Fact(DisplayName = "Says so when the transfer fails")]
    public async Task ReportsFailure()
    {
        var map = new OfflineMap(new Renderer { TakesMs = 20 }, new Watch { IsFull = true });
        map.Begin("Moor");
        string answer = await map.FinishAsync();
        Assert.True(answer == "Transfer failed", $"The watch was full, but FinishAsync answered \"{answer}\".");
        Assert.True(!map.IsBusy, "The transfer had failed, but IsBusy was still true.");
    }

    [Fact(DisplayName = "IsBusy is true until the transfer has ended")]
    public async Task IsBusyThroughout()
    {
        var map = new OfflineMap(new Renderer { TakesMs = 20 }, new Watch { TakesMs = 900 });
        map.Begin("Moor");
        bool atFirst = map.IsBusy;
        await Task.Delay(450);
        Assert.True(map.IsBusy, "Halfway through the transfer, IsBusy was false. Which task does it ask, and what does it ask it?");
        Assert.True(atFirst, "Straight after Begin, IsBusy was false.");
        await Lab.WhenIdle();
        Assert.True(!map.IsBusy, "The transfer had ended, but IsBusy was still true.");
    }

    [Fact(DisplayName = "The window stays alive, and no thread sits blocked")]
    public async Task StaysAlive()
    {
        var map = new OfflineMap(new Renderer { TakesMs = 450 }, new Watch());
        map.Begin("Moor");
        await map.FinishAsync();
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms.");
        Assert.True(Lab.BlockedMs < 200, $"A thread did nothing for {Lab.BlockedMs} ms but wait for the watch.");
    }
}
