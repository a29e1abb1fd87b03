using System.Diagnostics;

public sealed class Codec
{
    public string Encode(string track)
    {
        Interlocked.Increment(ref Calls);
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < TakesMs) { } // keeps the processor busy
        return $"{track}.{Extension}";
    }

    internal int Calls;
    internal int TakesMs { get; init; } = 450;
    internal string Extension { get; init; } = "flac";
}

public sealed class MasteringService
{
    public async Task<string> MasterAsync(string track)
    {
        Interlocked.Increment(ref Calls);
        await Task.Delay(500).ConfigureAwait(false);
        return $"{track}.{Extension}";
    }

    internal int Calls;
    internal string Extension { get; init; } = "wav";
}

static class Demo
{
    static async Task Main()
    {
        var local = new LocalFormat(new Codec());
        foreach (IFormat format in new IFormat[] { local, new CloudFormat(new MasteringService()) })
        {
            try
            {
                Console.WriteLine(await new Exporter().ExportAsync("nocturne", format));
            }
            catch (InvalidOperationException e)
            {
                Console.WriteLine($"{format.GetType().Name} failed: {e.Message}");
            }
        }
        Console.WriteLine("You open the preview pane.");
        Console.WriteLine($"It plays {await local.EncodeAsync("sketch")}");
    }
}
