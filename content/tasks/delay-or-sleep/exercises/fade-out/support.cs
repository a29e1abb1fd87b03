using System.Diagnostics;

public sealed class Speaker
{
    public void SetVolume(int volume)
    {
        lock (steps) steps.Add((volume, clock.ElapsedMilliseconds));
    }

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly List<(int Volume, long AtMs)> steps = new();

    internal (int Volume, long AtMs)[] Steps()
    {
        lock (steps) return steps.ToArray();
    }

    internal static Speaker[] Install(int count) => Enumerable.Range(0, count).Select(i => new Speaker()).ToArray();
}

static class Demo
{
    static async Task Main()
    {
        Speaker[] speakers = Speaker.Install(12);
        await new Gallery().FadeOutAsync(speakers, stepMs: 250);
        foreach (var group in speakers.GroupBy(speaker => speaker.Steps().LastOrDefault().AtMs / 250 * 0.25).OrderBy(group => group.Key))
            Console.WriteLine($"Silent after {group.Key:F2} s: {group.Count()} of 12");
    }
}
