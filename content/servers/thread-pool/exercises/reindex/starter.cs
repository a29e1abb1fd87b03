public class Catalogue(SearchEngine engine)
{
    // Runs inside the web server whenever prices change.
    // Returns how many products were indexed.
    public async Task<int> ReindexAsync(IReadOnlyList<string> departments)
    {
        var jobs = new List<Task<int>>();
        foreach (string department in departments)
        {
            jobs.Add(Task.Run(() => engine.Index(department)));
        }

        int[] counts = await Task.WhenAll(jobs);
        return counts.Sum();
    }
}
