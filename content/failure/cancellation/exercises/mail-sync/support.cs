public sealed class MailServer
{
    public async Task<string> DownloadAsync(int id, CancellationToken token)
    {
        lock (tokens) tokens.Add(token);
        Interlocked.Increment(ref active);
        try
        {
            await Task.Delay(Sizes[id], token);
            return $"message {id}";
        }
        finally
        {
            Interlocked.Decrement(ref active);
        }
    }

    private readonly List<CancellationToken> tokens = new();
    private int active;
    internal int[] Sizes { get; init; }
    internal int Active => Volatile.Read(ref active);
    internal CancellationToken[] Tokens { get { lock (tokens) return tokens.ToArray(); } }
}

static class Demo
{
    static async Task Main()
    {
        var server = new MailServer { Sizes = [300, 4000, 800, 800] };
        using var stop = new CancellationTokenSource();
        Task<List<string>> sync = new MailSync(server).FetchAsync([0, 1, 2, 3], stop.Token);
        await Task.Delay(1600);
        Console.WriteLine("You press Stop during message 2.");
        stop.Cancel();
        try { Console.WriteLine($"Sync complete: {string.Join(", ", await sync)}"); }
        catch (OperationCanceledException) { Console.WriteLine("Sync stopped"); }
    }
}
