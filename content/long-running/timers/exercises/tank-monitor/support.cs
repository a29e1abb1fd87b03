using System.Diagnostics;

public sealed class LevelProbe
{
    public async Task<int> ReadAsync()
    {
        int number;
        lock (starts)
        {
            starts.Add(clock.ElapsedMilliseconds);
            number = starts.Count;
            if (++busy > 1) overlaps++;
            Console.WriteLine($"  reading {number} begins{(busy > 1 ? ", but the probe is busy" : "")}");
        }
        asked.TrySetResult();
        await Task.Delay(ReplyMs(number)).ConfigureAwait(false);
        lock (starts) busy--;
        return number == FailsAt ? throw new IOException("The probe is iced up") : Level - 10 * number;
    }

    internal Func<int, int> ReplyMs { get; init; } = number => number == 1 ? 900 : 450;
    internal int FailsAt { get; init; }
    internal int Level { get; init; } = 900;
    internal Task Asked => asked.Task;
    internal long[] Starts { get { lock (starts) return starts.ToArray(); } }
    internal int Overlaps { get { lock (starts) return overlaps; } }

    private readonly TaskCompletionSource asked = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly List<long> starts = new();
    private int busy, overlaps;
}

public sealed class Logbook
{
    public void Write(string line)
    {
        lock (lines) lines.Add(line);
        Console.WriteLine($"log: {line}");
    }

    internal string[] Lines { get { lock (lines) return lines.ToArray(); } }
    private readonly List<string> lines = new();
}

static class Demo
{
    static async Task Main()
    {
        var monitor = new TankMonitor(new LevelProbe(), new Logbook());
        monitor.Start();
        await Task.Delay(2100);
        await monitor.StopAsync();
        Console.WriteLine("The monitor has stopped, and the logbook is closed.");
        await Task.Delay(700);
    }
}
