using System.Windows;
using System.Windows.Controls;

public sealed class Courier
{
    internal int ReplyMs { get; init; } = 1200;
    internal Func<string, string> Whereabouts { get; init; } = number => "Rotterdam";

    public string Locate(string number)
    {
        Thread.Sleep(ReplyMs);
        return Whereabouts(number);
    }

    public async Task<string> LocateAsync(string number)
    {
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        return Whereabouts(number);
    }
}

static class Demo
{
    static async Task Main()
    {
        var window = new TrackerWindow(new Courier());
        window.Number.Text = "PX-204";
        Console.WriteLine("You click Track.");
        window.Track.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        Console.WriteLine($"The window repaints: {window.Status.Text}");
        await Task.Delay(1500);
        Console.WriteLine($"The window repaints: {window.Status.Text}");
    }
}
