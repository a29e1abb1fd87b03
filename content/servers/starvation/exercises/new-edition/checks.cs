using AwaitLab;
using Xunit;

public class FrontPageChecks
{
    [Fact(DisplayName = "Each edition is fetched once, and then shown")]
    public async Task FetchesOnce()
    {
        var newsroom = new Newsroom { FetchMs = 310 };
        var page = new FrontPage(newsroom, Newsroom.First);
        await page.ShowAsync();
        int editions = 0;
        foreach (string headline in new[] { "Recount ordered", "Tie broken by coin toss" })
        {
            newsroom.Publish(headline);
            editions++;
            await Simulate.Requests(2, 0, () => page.ShowAsync());
            await Lab.WhenIdle();
            string shown = await page.ShowAsync();
            Assert.True(shown == headline, $"Long after \"{headline}\" was published, the page still said \"{shown}\".");
            Assert.True(newsroom.Fetches == editions, $"New editions: {editions}. Fetches from the newsroom: {newsroom.Fetches}.");
        }
    }

    [Fact(DisplayName = "Other readers get the old headline at once")]
    public async Task ServesTheOldOne()
    {
        var newsroom = new Newsroom();
        var page = new FrontPage(newsroom, new Edition(1, "Polls close"));
        newsroom.Publish("Recount ordered");
        var shown = new string[8];
        var readers = await Simulate.Requests(8, 70, async index => { shown[index] = await page.ShowAsync(); });

        int late = readers.Count(reader => reader.LatencyMs > 400);
        Assert.True(late <= 1, $"Eight readers came during the fetch, and {late} of them waited for it. Only one needs to.");
        int old = shown.Count(headline => headline == "Polls close");
        Assert.True(old >= 7, $"Seven readers should have got the old headline, \"Polls close\", but {old} did.");
    }

    [Fact(DisplayName = "No thread is tied up during the fetch")]
    public async Task HoldsNoThread()
    {
        var newsroom = new Newsroom { FetchMs = 900 };
        var page = new FrontPage(newsroom, Newsroom.First);
        newsroom.Publish("Recount ordered");
        await Simulate.Requests(3, 70, () => page.ShowAsync());
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 200, $"Three readers came during a fetch of 900 ms, and threads were held for {Lab.ThreadTimeMs} ms in all.");
    }

    [Fact(DisplayName = "After a failed fetch, the next reader tries again")]
    public async Task Recovers()
    {
        var newsroom = new Newsroom { FetchMs = 210, Failures = 1 };
        var page = new FrontPage(newsroom, Newsroom.First);
        newsroom.Publish("Recount ordered");
        await Record.ExceptionAsync(() => page.ShowAsync());
        await Lab.WhenIdle();
        await page.ShowAsync();
        await Lab.WhenIdle();
        string shown = await page.ShowAsync();
        Assert.True(shown == "Recount ordered", $"One fetch failed. Two readers later, the page still said \"{shown}\".");
    }
}
