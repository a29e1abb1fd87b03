using AwaitLab;
using Xunit;

public class ReindexChecks
{
    static async Task RebuildAsync(string[] departments, SearchEngine engine)
    {
        int total = await new Catalogue(engine).ReindexAsync(departments);
        string[] indexed = engine.Indexed.ToArray();
        foreach (string department in departments)
        {
            int times = indexed.Count(name => name == department);
            Assert.True(times == 1, $"When the rebuild ended, \"{department}\" had been indexed {times} times.");
        }
        int expected = departments.Sum(department => department.Length * engine.ProductsPerLetter);
        Assert.True(total == expected, $"The departments hold {expected} products, but the rebuild returned {total}.");
    }

    [Fact(DisplayName = "Indexes eight departments, once each, within four seconds")]
    public async Task IndexesAll()
    {
        await RebuildAsync(SearchEngine.Departments, new SearchEngine { ProductsPerLetter = 37 });
        Assert.True(Lab.ElapsedMs <= 4000, $"Eight departments of about 800 ms each took {Lab.ElapsedMs} ms. Some of them have to overlap.");
    }

    [Fact(DisplayName = "Visitors get a thread at once during the rebuild")]
    public async Task LeavesAThread()
    {
        Task<RequestResult[]> visitors = Simulate.Requests(9, 370, () => { });
        await new Catalogue(new SearchEngine()).ReindexAsync(SearchEngine.Departments);
        int longest = (await visitors).Max(visitor => visitor.QueuedMs);
        Assert.True(longest < 250, $"A visitor waited {longest} ms for a thread, because the rebuild was holding every one that the pool had.");
    }

    [Fact(DisplayName = "The pool's settings are left alone")]
    public async Task KeepsTheSettings()
    {
        Task rebuild = RebuildAsync(["outdoors"], new SearchEngine { IndexMs = 300 });
        await Task.Delay(100);
        ThreadPool.GetMinThreads(out int minimum, out _);
        await rebuild;
        Assert.True(minimum == Environment.ProcessorCount,
            $"The pool's minimum was changed from {Environment.ProcessorCount} to {minimum}. Share the threads that there are.");
    }
}
