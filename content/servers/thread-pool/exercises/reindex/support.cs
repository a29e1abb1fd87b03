using System.Collections.Concurrent;
using AwaitLab;

public sealed class SearchEngine
{
    // Returns how many products the department has.
    public int Index(string department)
    {
        Thread.Sleep(IndexMs - 3 * Array.IndexOf(Departments, department));
        Indexed.Enqueue(department);
        return department.Length * ProductsPerLetter;
    }

    internal int IndexMs { get; init; } = 800;
    internal int ProductsPerLetter { get; init; } = 100;
    internal ConcurrentQueue<string> Indexed { get; } = new();

    internal static readonly string[] Departments =
        ["books", "garden", "toys", "kitchen", "music", "shoes", "tools", "stationery"];
}

static class Demo
{
    static async Task Main()
    {
        Task<RequestResult[]> visitors = Simulate.Requests(12, apartMs: 130, () => { });
        int total = await new Catalogue(new SearchEngine()).ReindexAsync(SearchEngine.Departments);
        Console.WriteLine($"Indexed {total} products.");

        int longest = (await visitors).Max(visitor => visitor.QueuedMs);
        Console.WriteLine($"Twelve visitors came meanwhile. The longest wait for a thread was {longest} ms.");
    }
}
