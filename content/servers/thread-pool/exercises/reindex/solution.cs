public class Catalogue(SearchEngine engine)
{
    // Runs inside the web server whenever prices change.
    // Returns how many products were indexed.
    public async Task<int> ReindexAsync(IReadOnlyList<string> departments)
    {
        // The pool has one thread for each core, and a job keeps its thread until it
        // returns. Taking only half of them leaves the rest for visitors.
        using var turns = new SemaphoreSlim(Math.Max(1, Environment.ProcessorCount / 2));

        int[] counts = await Task.WhenAll(departments.Select(IndexAsync));
        return counts.Sum();

        async Task<int> IndexAsync(string department)
        {
            // A department that waits for its turn holds no thread.
            await turns.WaitAsync();
            try
            {
                return await Task.Run(() => engine.Index(department));
            }
            finally
            {
                turns.Release();
            }
        }
    }
}
