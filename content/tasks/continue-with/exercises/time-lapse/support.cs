using System.Diagnostics;
using System.Windows.Controls;

public sealed class Microscope
{
    public async Task<string> CaptureAsync()
    {
        int number;
        lock (BeganMs)
        {
            BeganMs.Add(clock.ElapsedMilliseconds);
            number = BeganMs.Count;
        }
        await Task.Delay(TakesMs).ConfigureAwait(false);
        if (number == FailsAt) throw new IOException("The lamp has blown.");
        return $"{Slide}{number}";
    }

    private readonly Stopwatch clock = Stopwatch.StartNew();
    internal readonly List<long> BeganMs = new();
    internal int TakesMs { get; init; } = 100;
    internal int FailsAt { get; init; }
    internal string Slide { get; init; } = "cell";
}

public sealed class Encoder
{
    // Returns the film's name.
    public string Encode(IEnumerable<string> shots)
    {
        Interlocked.Increment(ref Calls);
        string name = $"{string.Join("-", shots)}.mp4";
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < TakesMs) { } // keeps the processor busy
        return name;
    }

    internal int Calls;
    internal int TakesMs { get; init; } = 450;
}

static class Demo
{
    static async Task Main()
    {
        var status = new TextBlock { Text = "nothing" };
        Task recording = new TimeLapse(new Microscope(), new Encoder(), status).RecordAsync(frames: 3, gapMs: 400);
        for (int look = 0; look < 4; look++)
        {
            await Task.Delay(look == 0 ? 350 : 500);
            Console.WriteLine($"The window shows: {status.Text}");
        }
        await recording;
    }
}
