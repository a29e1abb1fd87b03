public sealed class Web
{
    public async Task<bool> IsAliveAsync(string link)
    {
        Interlocked.Increment(ref requests);
        Site site = sites.First(site => site.Link == link);
        await Task.Delay(site.ReplyMs).ConfigureAwait(false);
        return site.Alive ?? throw new HttpRequestException("The network is down");
    }

    private readonly Site[] sites;
    private int requests;
    internal Web(params Site[] sites) => this.sites = sites;
    internal int Requests => Volatile.Read(ref requests);
    internal List<string> Links => sites.Select(site => site.Link).ToList();
}

internal record Site(string Link, int ReplyMs, bool? Alive);

static class Demo
{
    static async Task Main()
    {
        var web = new Web(new Site("/old-menu", 600, false), new Site("/contact", 200, true), new Site("/offers", 400, false));
        List<string> dead = await new LinkChecker(web).FindDeadAsync(web.Links);
        Console.WriteLine($"Two links are dead. The checker found {dead.Count}: {string.Join(", ", dead)}");
    }
}
