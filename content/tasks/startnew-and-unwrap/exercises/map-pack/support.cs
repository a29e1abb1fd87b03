using System.Diagnostics;

public sealed class Renderer
{
    public string Render(string region)
    {
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < TakesMs) { } // keeps the processor busy
        return $"{region} at 1:{Scale}";
    }

    internal int TakesMs { get; init; } = 400;
    internal int Scale { get; init; } = 25000;
}

public sealed class Watch
{
    public async Task SendAsync(string map)
    {
        await Task.Delay(TakesMs).ConfigureAwait(false);
        if (IsFull) throw new IOException("The watch is full.");
        Holds = map;
    }

    internal int TakesMs { get; init; } = 600;
    internal bool IsFull { get; init; }
    internal volatile string Holds = "no map";
}

static class Demo
{
    static async Task Main()
    {
        var watch = new Watch();
        var map = new OfflineMap(new Renderer(), watch);
        map.Begin("High Fells");
        Console.WriteLine($"The application says: {await map.FinishAsync()}");
        Console.WriteLine($"You unplug the watch. It holds {watch.Holds}.");
    }
}
