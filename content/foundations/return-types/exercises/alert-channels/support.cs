using System.Collections.Concurrent;

public sealed class Pager
{
    public async Task PageAsync(string alert)
    {
        await Task.Delay(NetworkMs).ConfigureAwait(false);
        if (IsDown) throw new IOException("no signal");
        Delivered.Enqueue(alert);
        Console.WriteLine($"  the pager beeps: {alert}");
    }

    internal int NetworkMs { get; init; } = 600;
    internal bool IsDown { get; init; }
    internal ConcurrentQueue<string> Delivered { get; } = new();
}

public sealed class WallDisplay
{
    public void Show(string alert)
    {
        if (IsDown) throw new IOException("unplugged");
        Delivered.Enqueue(alert);
        Console.WriteLine($"  the wall flashes: {alert}");
    }

    internal bool IsDown { get; init; }
    internal ConcurrentQueue<string> Delivered { get; } = new();
}

static class Demo
{
    static async Task Main()
    {
        var alerter = new Alerter(new Pager { IsDown = true }, new WallDisplay());
        Console.WriteLine("The pager network is down.");
        Console.WriteLine($"Delivered by: {await alerter.RaiseAsync("disk 98% full")}");
        await Task.Delay(1000);
    }
}
