using System.Diagnostics;
using System.Windows;
using System.Windows.Controls;

public sealed class Leveller
{
    // Returns how many samples had to be clipped.
    public int Apply(string track, int target)
    {
        lock (Done) Overlapped |= ++busy > 1;
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < TakesMs(track)) { } // keeps the processor busy
        lock (Done)
        {
            busy--;
            Done.Add(track);
        }
        return track.Length * (30 + target);
    }

    private int busy;
    internal bool Overlapped;
    internal readonly List<string> Done = new();
    internal Func<string, int> TakesMs { get; init; } = track => 400;
}

static class Demo
{
    static async Task Main()
    {
        var window = new AlbumWindow(new Leveller(), ["Dawn", "Ferry", "Low tide"]);
        window.Target.Text = "-14";
        Console.WriteLine("You click Level.");
        window.Level.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        for (int look = 0; look < 4; look++)
        {
            await Task.Delay(look == 0 ? 200 : 400);
            Console.WriteLine($"The window repaints: {window.Bar.Value} of 3, {window.Status.Text}");
        }
    }
}
