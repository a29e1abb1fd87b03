public class LinkChecker(Web web)
{
    public Task<List<string>> FindDeadAsync(List<string> links)
    {
        var dead = new List<string>();

        links.ForEach(async link =>
        {
            bool alive = await web.IsAliveAsync(link);
            if (!alive) dead.Add(link);
        });

        return Task.FromResult(dead);
    }
}
