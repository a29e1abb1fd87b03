// fails: Takes as long as the slowest site, with no thread tied up
public class LinkChecker(Web web)
{
    public async Task<List<string>> FindDeadAsync(List<string> links)
    {
        var alive = new bool[links.Count];
        await Parallel.ForEachAsync(Enumerable.Range(0, links.Count),
            async (index, token) => alive[index] = await web.IsAliveAsync(links[index]));
        return links.Where((link, index) => !alive[index]).ToList();
    }
}
