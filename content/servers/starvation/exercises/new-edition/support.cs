using AwaitLab;

public sealed record Edition(int Number, string Headline);

public sealed class Newsroom
{
    // Known locally, so reading it is instant.
    public int LatestNumber => latest.Number;

    public Edition FetchLatest()
    {
        Thread.Sleep(Begin());
        return End();
    }

    public async Task<Edition> FetchLatestAsync()
    {
        await Task.Delay(Begin());
        return End();
    }

    internal static readonly Edition First = new(1, "Count under way");
    internal int FetchMs { get; init; } = 1500;
    internal int Failures { get; init; }
    internal int Fetches => Volatile.Read(ref fetches);
    internal void Publish(string headline) => latest = new(latest.Number + 1, headline);

    private volatile Edition latest = First;
    private int fetches;

    private int Begin()
    {
        Interlocked.Increment(ref fetches);
        return FetchMs;
    }

    private Edition End() => Fetches <= Failures ? throw new IOException("The newsroom hung up.") : latest;
}

static class Demo
{
    static async Task Main()
    {
        var newsroom = new Newsroom();
        var page = new FrontPage(newsroom, Newsroom.First);
        newsroom.Publish("Mayor re-elected");

        RequestResult[] readers = await Simulate.Requests(30, apartMs: 70, () => page.ShowAsync());
        Console.WriteLine($"A new edition is out. Of 30 readers, {readers.Count(r => r.LatencyMs > 200)} had to wait.");
        Console.WriteLine($"The longest wait for a thread was {readers.Max(r => r.QueuedMs)} ms.");
        Console.WriteLine($"Fetches: {newsroom.Fetches}. The page now says: {await page.ShowAsync()}");
    }
}
