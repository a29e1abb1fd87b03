public class LinkChecker(Web web)
{
    public async Task<List<string>> FindDeadAsync(List<string> links)
    {
        var checks = new List<Task<string>>();
        foreach (string link in links) checks.Add(IfDeadAsync(link));
        return (await Task.WhenAll(checks)).Where(link => link != null).ToList();
    }

    private async Task<string> IfDeadAsync(string link) => await web.IsAliveAsync(link) ? null : link;
}
