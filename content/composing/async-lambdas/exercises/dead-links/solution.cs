public class LinkChecker(Web web)
{
    public async Task<List<string>> FindDeadAsync(List<string> links)
    {
        // Select keeps the tasks, so there is something to wait for, and a failure
        // has a way back to the caller.
        bool[] alive = await Task.WhenAll(links.Select(link => web.IsAliveAsync(link)));

        // The answers are in the order of the links, whichever site replied first.
        return links.Where((link, index) => !alive[index]).ToList();
    }
}
