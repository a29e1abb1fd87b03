using System.Diagnostics;

public sealed class Image
{
    internal Image(int stars) => Stars = stars;
    internal int Stars { get; }
}

public sealed class Archive
{
    // Blocks until the frame has arrived.
    public Image Download(string frame)
    {
        Begin();
        Thread.Sleep(TakesMs(frame));
        return End(frame);
    }

    public async Task<Image> DownloadAsync(string frame)
    {
        Begin();
        await Task.Delay(TakesMs(frame)).ConfigureAwait(false);
        return End(frame);
    }

    private void Begin()
    {
        lock (gate)
        {
            Requests++;
            MostAtOnce = Math.Max(MostAtOnce, ++underWay);
        }
    }

    private Image End(string frame)
    {
        lock (gate) underWay--;
        return new Image(frame.Length * Depth);
    }

    private readonly object gate = new();
    private int underWay;
    internal int Requests, MostAtOnce;
    internal int Depth { get; init; } = 41;
    internal Func<string, int> TakesMs { get; init; } = frame => 450 + frame.Length;
}

public sealed class StarFinder
{
    // Safe to call from several threads at once.
    public int Search(Image image)
    {
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < TakesMs) { } // keeps the processor busy
        Interlocked.Increment(ref Searches);
        return image.Stars;
    }

    internal int Searches;
    internal int TakesMs { get; init; } = 30;
}

static class Demo
{
    static async Task Main()
    {
        string[] frames = ["Leo", "Lyra", "Orion", "Cygnus", "Pegasus", "Hercules", "Andromeda", "Cassiopeia", "Sagittarius"];
        var archive = new Archive();
        var clock = Stopwatch.StartNew();
        int stars = await new Survey(archive, new StarFinder()).CountStarsAsync(frames);
        Console.WriteLine($"{stars} stars in {clock.Elapsed.TotalSeconds:F1} s");
        Console.WriteLine($"Most downloads at once: {archive.MostAtOnce} of {frames.Length}");
    }
}
