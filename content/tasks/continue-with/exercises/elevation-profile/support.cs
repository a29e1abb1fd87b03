using System.Diagnostics;
using System.Windows;
using System.Windows.Controls;

public sealed class TrailServer
{
    public async Task<int[]> DownloadAsync(string trail)
    {
        bool down = IsDown;
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        if (down) throw new HttpRequestException("503 Service Unavailable");
        return [ReplyMs, 40 * trail.Length];
    }

    internal int ReplyMs { get; init; } = 300;
    internal volatile bool IsDown;
}

public sealed class Terrain
{
    public int TotalClimb(int[] points)
    {
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < TakesMs) { } // keeps the processor busy
        return points.Sum();
    }

    internal int TakesMs { get; init; } = 450;
}

static class Demo
{
    static async Task Main()
    {
        var server = new TrailServer();
        var window = new TrailWindow(server, new Terrain());
        window.Trail.Text = "Ridge Way";
        foreach (bool down in new[] { false, true })
        {
            server.IsDown = down;
            Console.WriteLine($"You click Measure. The server is {(down ? "down" : "up")}.");
            window.Measure.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
            await Task.Delay(1100);
            Console.WriteLine($"  {window.Climb.Text} (the button is {(window.Measure.IsEnabled ? "enabled" : "disabled")})");
        }
    }
}
