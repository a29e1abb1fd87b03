using System.Diagnostics;

public sealed class Feed
{
    public async Task<string> ReadAsync(string match, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        Interlocked.Increment(ref requests);
        await Task.Delay(ReplyMs, token).ConfigureAwait(false);
        Interlocked.Increment(ref replies);
        Console.WriteLine($"  the {Name} feed {(IsDown ? "fails" : "answers")}");
        if (IsDown) throw new HttpRequestException($"503 from the {Name} feed");
        return $"{match} {Score}";
    }

    private int requests, replies;
    internal string Name { get; init; }
    internal string Score { get; init; } = "2-1";
    internal int ReplyMs { get; init; }
    internal bool IsDown { get; init; }
    internal int Requests => Volatile.Read(ref requests);
    internal int Replies => Volatile.Read(ref replies);
}

static class Demo
{
    static async Task Main()
    {
        var scores = new LiveScore(new Feed { Name = "main", ReplyMs = 800 }, new Feed { Name = "backup", ReplyMs = 1400 });
        var clock = Stopwatch.StartNew();
        string score = await scores.GetAsync("Rovers v United");
        Console.WriteLine($"After {clock.Elapsed.TotalSeconds:F1} seconds: {score}");
        await Task.Delay(2000);
    }
}
