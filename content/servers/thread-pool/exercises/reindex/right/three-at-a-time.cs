public class Catalogue(SearchEngine engine)
{
    public async Task<int> ReindexAsync(IReadOnlyList<string> departments)
    {
        int total = 0;
        var options = new ParallelOptions { MaxDegreeOfParallelism = 3 };
        await Parallel.ForEachAsync(departments, options, (department, token) =>
        {
            Interlocked.Add(ref total, engine.Index(department));
            return ValueTask.CompletedTask;
        });
        return total;
    }
}
