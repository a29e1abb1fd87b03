using System.Diagnostics;

public sealed class Station
{
    public async Task WakeAsync()
    {
        await Task.Delay(WakeMs);
        awake = true;
    }

    // Blocks until the next tremor.
    public string Record()
    {
        if (!awake) throw new InvalidOperationException("The station is still asleep.");
        (RecordedOn, WasOnPool) = (Thread.CurrentThread, Thread.CurrentThread.IsThreadPoolThread);
        BeganMs = clock.ElapsedMilliseconds;
        Thread.Sleep(QuietMs);
        if (IsCutOff) throw new IOException("The cable is cut.");
        return $"tremor at {Name}";
    }

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private volatile bool awake;
    internal string Name { get; init; } = "Ridge";
    internal int WakeMs { get; init; } = 100;
    internal int QuietMs { get; init; } = 900;
    internal bool IsCutOff { get; init; }
    internal Thread RecordedOn;
    internal bool WasOnPool;
    internal long BeganMs;
}

public sealed class Catalogue
{
    public async Task FileAsync(string trace)
    {
        await Task.Delay(FileMs);
        lock (traces) traces.Add(trace);
    }

    private readonly List<string> traces = new();
    internal int FileMs { get; init; } = 100;

    internal string Contents()
    {
        lock (traces) return string.Join(", ", traces);
    }
}

static class Demo
{
    static async Task Main()
    {
        var observatory = new Observatory(new Catalogue());
        Station[] stations = Enumerable.Range(1, 6).Select(n => new Station { Name = $"Station {n}", WakeMs = 100 + n }).ToArray();
        await Task.WhenAll(stations.Select(observatory.WatchAsync));
        foreach (Station station in stations)
            Console.WriteLine($"{station.Name} began at {station.BeganMs / 1000.0:F1} s, on {(station.WasOnPool ? "a pool thread" : "its own thread")}");
    }
}
