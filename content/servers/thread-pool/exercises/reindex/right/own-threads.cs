public class Catalogue(SearchEngine engine)
{
    // Runs inside the web server whenever prices change.
    // Returns how many products were indexed.
    public async Task<int> ReindexAsync(IReadOnlyList<string> departments)
    {
        var jobs = new List<Task<int>>();
        foreach (string department in departments)
        {
            jobs.Add(Task.Factory.StartNew(() => engine.Index(department), TaskCreationOptions.LongRunning));
        }

        int[] counts = await Task.WhenAll(jobs);
        return counts.Sum();
    }
}
