using System.Diagnostics;

public sealed class Timing
{
    public async Task<string> FindChipAsync(int bib)
    {
        Interlocked.Increment(ref requests);
        Runner runner = runners.First(runner => runner.Bib == bib);
        await Task.Delay(runner.ChipMs).ConfigureAwait(false);
        return runner.Chip ?? throw new HttpRequestException($"404: bib {bib} has no chip");
    }

    public async Task<string> ReadTimeAsync(string chip)
    {
        Interlocked.Increment(ref requests);
        Runner runner = runners.FirstOrDefault(runner => chip != null && runner.Chip == chip)
            ?? throw new ArgumentException($"No runner has the chip \"{chip}\"");
        await Task.Delay(runner.TimeMs).ConfigureAwait(false);
        return runner.Time ?? throw new HttpRequestException($"404: {chip} was never read");
    }

    private readonly Runner[] runners;
    private int requests;
    internal Timing(params Runner[] runners) => this.runners = runners;
    internal int Requests => Volatile.Read(ref requests);
}

internal record Runner(int Bib, string Chip, int ChipMs, string Time, int TimeMs);

static class Demo
{
    static async Task Main()
    {
        var results = new Results(new Timing(
            new Runner(11, "C-804", 900, "2:41:07", 100),
            new Runner(12, "C-117", 100, "3:05:52", 800),
            new Runner(13, "C-562", 300, null, 200)));

        var clock = Stopwatch.StartNew();
        Console.WriteLine(string.Join(" | ", await results.ListAsync([11, 12])));
        Console.WriteLine($"The page took {clock.Elapsed.TotalSeconds:F1} seconds. Its slowest runner needs 1.0.");
        try
        {
            Console.WriteLine(string.Join(" | ", await results.ListAsync([11, 12, 13])));
        }
        catch (HttpRequestException error)
        {
            Console.WriteLine($"With runner 13 there is no page. {error.Message}");
        }
    }
}
