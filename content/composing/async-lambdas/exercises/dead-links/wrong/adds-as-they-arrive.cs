// fails: Finds the dead links, in the order of the page
public class LinkChecker(Web web)
{
    public async Task<List<string>> FindDeadAsync(List<string> links)
    {
        var dead = new List<string>();
        await Task.WhenAll(links.Select(async link =>
        {
            if (!await web.IsAliveAsync(link))
                lock (dead) dead.Add(link);
        }));
        return dead;
    }
}
