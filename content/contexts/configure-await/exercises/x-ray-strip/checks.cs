using AwaitLab;
using Xunit;

public class ScanChecks
{
    [Fact(DisplayName = "Each scan is shown in order, once it is decoded, before the task finishes")]
    public async Task ShowsAll()
    {
        var shown = new List<(string Title, double AtMs)>();
        await new ScanLoader(new Archive { Cached = ["hip"] })
            .LoadAsync(["skull", "hip", "knee"], scan => { lock (shown) shown.Add((scan.Title, Lab.ElapsedMs)); });
        string titles;
        lock (shown) titles = string.Join(", ", shown.Select(it => it.Title));
        Assert.True(titles == "skull, hip, knee", $"When the task finished, skull, hip and knee should have been shown, in that order. These had been: [{titles}].");
        Assert.True(shown[0].AtMs < 1400, $"The first scan takes 700 ms to read and decode, but it was shown only after {shown[0].AtMs} ms.");
        Assert.True(Lab.BlockedMs < 200, $"A thread was blocked for {Lab.BlockedMs} ms, when it could have awaited.");
    }

    [Fact(DisplayName = "A caller on the UI thread is called back on the UI thread")]
    public async Task CallsBackInPlace()
    {
        bool hasUi = SynchronizationContext.Current != null;
        int caller = Environment.CurrentManagedThreadId;
        var strays = new List<string>();
        await new ScanLoader(new Archive { IsOpen = false, Cached = ["ankle"] }).LoadAsync(["ankle", "rib"], scan =>
        {
            if (hasUi && Environment.CurrentManagedThreadId != caller) lock (strays) strays.Add(scan.Title);
        });
        lock (strays)
            Assert.True(strays.Count == 0, $"LoadAsync was called on the UI thread, but show was called on a pool thread for: {string.Join(", ", strays)}.");
    }

    [Fact(DisplayName = "The window stays alive, whether or not a scan is cached")]
    public async Task StaysAlive()
    {
        await new ScanLoader(new Archive { Cached = ["jaw"] }).LoadAsync(["jaw", "spine"], scan => { });
        await Task.Delay(1);
        Assert.True(Lab.LongestUiFreezeMs < 250,
            $"The window was frozen for {Lab.LongestUiFreezeMs} ms while two scans loaded. The first was cached, and the second was not.");
    }
}
