using System.Collections.Concurrent;
using System.Diagnostics;
using System.Windows;
using System.Windows.Controls;

public sealed class Camera
{
    private readonly Stopwatch clock = Stopwatch.StartNew();

    internal ConcurrentQueue<long> PhotoTimes { get; } = new();

    public void Snap()
    {
        PhotoTimes.Enqueue(clock.ElapsedMilliseconds);
        Console.WriteLine("Flash!");
    }
}

static class Demo
{
    static async Task Main()
    {
        var window = new BoothWindow(new Camera());
        Console.WriteLine("You press Start.");
        window.Start.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        for (int glance = 0; glance < 4; glance++)
        {
            await Task.Delay(glance == 0 ? 500 : 1000);
            Console.WriteLine($"You see: {window.Display.Text}");
        }
    }
}
