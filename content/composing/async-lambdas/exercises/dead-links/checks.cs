using AwaitLab;
using Xunit;

public class LinkChecks
{
    static async Task Expect(string expected, params Site[] sites)
    {
        var web = new Web(sites);
        string actual = string.Join(", ", await new LinkChecker(web).FindDeadAsync(web.Links));
        Assert.True(actual == expected,
            $"The page has [{string.Join(", ", web.Links)}], of which [{expected}] are dead. The checker returned [{actual}].");
        Assert.True(web.Requests == sites.Length, $"The page has {sites.Length} links, but the checker made {web.Requests} requests.");
    }

    [Fact(DisplayName = "Finds the dead links, in the order of the page")]
    public async Task FindsThem()
    {
        await Expect("/shop, /blog", new Site("/shop", 500, false), new Site("/map", 300, true), new Site("/blog", 100, false));
        await Expect("");
    }

    [Fact(DisplayName = "Takes as long as the slowest site, with no thread tied up")]
    public async Task Overlaps()
    {
        // More links than the machine has cores, which is as many as Parallel.ForEachAsync takes on by default.
        await Expect("/jobs", new Site("/news", 600, true), new Site("/jobs", 800, false), new Site("/help", 700, true),
            new Site("/team", 650, true), new Site("/terms", 750, true));
        Assert.True(Lab.ElapsedMs < 1150, $"The slowest of five sites needs 800 ms, but the checker took {Lab.ElapsedMs} ms. Were all five asked at once?");
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait for the sites.");
    }

    [Fact(DisplayName = "A failed request reaches the caller")]
    public async Task PassesOnFailure()
    {
        var web = new Web(new Site("/home", 100, true), new Site("/press", 300, null));
        Exception error = await Record.ExceptionAsync(() => new LinkChecker(web).FindDeadAsync(web.Links));
        Assert.True(error is HttpRequestException,
            $"The request for /press threw an HttpRequestException, but the caller got {error?.GetType().Name ?? "no exception"}.");
    }
}
