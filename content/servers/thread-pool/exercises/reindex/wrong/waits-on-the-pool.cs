// fails: Visitors get a thread at once during the rebuild
public class Catalogue(SearchEngine engine)
{
    // Runs inside the web server whenever prices change.
    // Returns how many products were indexed.
    public async Task<int> ReindexAsync(IReadOnlyList<string> departments)
    {
        var turns = new SemaphoreSlim(2);
        var jobs = new List<Task<int>>();
        foreach (string department in departments)
        {
            jobs.Add(Task.Run(() =>
            {
                turns.Wait();
                try { return engine.Index(department); }
                finally { turns.Release(); }
            }));
        }

        int[] counts = await Task.WhenAll(jobs);
        return counts.Sum();
    }
}
