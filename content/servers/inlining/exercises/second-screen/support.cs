using AwaitLab;

public sealed class RightsService
{
    public bool MayWatch(string account, string film)
    {
        Thread.Sleep(CheckMs);
        return film != Premium;
    }

    public async Task<bool> MayWatchAsync(string account, string film)
    {
        await Task.Delay(CheckMs);
        return film != Premium;
    }

    internal int CheckMs { get; init; } = 300;
    internal string Premium { get; init; }
}

public sealed class Player
{
    public Player(CancellationToken token) => token.Register(SavePosition);

    // Remembers where the viewer had got to. Slow, but never fails.
    private void SavePosition()
    {
        stopped = true;
        Thread.Sleep(1000);
    }

    private volatile bool stopped;
    internal bool Stopped => stopped;
}

static class Demo
{
    static async Task Main()
    {
        var streams = new Streams(new RightsService());
        async Task PlayAsync(int viewer) => new Player(await streams.StartAsync($"viewer{viewer}", "Low Tide"));

        RequestResult[] evening = await Simulate.Requests(16, apartMs: 7, PlayAsync);
        Console.WriteLine($"Sixteen people press Play. The slowest waits {evening.Max(r => r.LatencyMs)} ms.");

        RequestResult[] night = await Simulate.Requests(2, apartMs: 100, index => PlayAsync(index * 99));
        Console.WriteLine($"One of them changes screens, and waits {night[0].LatencyMs} ms.");
        Console.WriteLine($"A newcomer just behind waits {night[1].LatencyMs} ms.");
    }
}
