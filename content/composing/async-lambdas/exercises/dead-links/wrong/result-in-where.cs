// fails: Takes as long as the slowest site, with no thread tied up
public class LinkChecker(Web web)
{
    public Task<List<string>> FindDeadAsync(List<string> links) =>
        Task.FromResult(links.Where(link => !web.IsAliveAsync(link).Result).ToList());
}
