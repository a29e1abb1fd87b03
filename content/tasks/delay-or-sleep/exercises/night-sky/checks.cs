using AwaitLab;
using Xunit;

public class SurveyChecks
{
    [Fact(DisplayName = "Downloads all the frames at once, and counts their stars")]
    public async Task OverlapsDownloads()
    {
        string[] frames = Enumerable.Range(1, 7).Select(length => new string('M', length)).ToArray();
        var archive = new Archive { Depth = 13, TakesMs = frame => 380 + 7 * frame.Length };
        int stars = await new Survey(archive, new StarFinder { TakesMs = 0 }).CountStarsAsync(frames);
        Assert.True(stars == 364, $"The seven frames hold 364 stars, but the survey counted {stars}.");
        Assert.True(archive.Requests == 7, $"There are seven frames, but the archive was asked {archive.Requests} times.");
        Assert.True(archive.MostAtOnce == 7, $"No more than {archive.MostAtOnce} of the seven downloads were ever under way at once.");
    }

    [Fact(DisplayName = "Each frame is searched as soon as it has arrived")]
    public async Task SearchesOnArrival()
    {
        var archive = new Archive { TakesMs = frame => frame == "Crux" ? 100 : 350 };
        await new Survey(archive, new StarFinder { TakesMs = 800 }).CountStarsAsync(["Vela", "Crux"]);
        Assert.True(Lab.ElapsedMs < 1500,
            $"Two frames arrived at 100 and 350 ms, and a search takes 800 ms, so the survey could be over at 1,150 ms. It took {Lab.ElapsedMs} ms.");

        var finder = new StarFinder { TakesMs = 0 };
        archive = new Archive { TakesMs = frame => frame == "Crux" ? 100 : 900 };
        Task<int> survey = new Survey(archive, finder).CountStarsAsync(["Vela", "Crux"]);
        await Task.Delay(500);
        int searched = Volatile.Read(ref finder.Searches);
        int stars = await survey;
        Assert.True(stars == 328, $"Vela and Crux hold 328 stars, but the survey counted {stars}.");
        Assert.True(searched == 1,
            $"The second frame arrived at 100 ms, and the first took 900 ms. At 500 ms one should have been searched, but {searched} had been.");
    }

    [Fact(DisplayName = "The window stays alive, and no thread sits blocked")]
    public async Task HoldsNoThread()
    {
        await new Survey(new Archive(), new StarFinder { TakesMs = 450 }).CountStarsAsync(["Draco"]);
        await Lab.WhenIdle();
        Assert.True(Lab.BlockedMs < 200, $"A thread was blocked for {Lab.BlockedMs} ms, only to wait for one frame.");
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms while a frame was searched.");
    }
}
