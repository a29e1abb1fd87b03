using System.Windows;
using System.Windows.Controls;

public sealed class ReceiptPrinter
{
    public async Task ConnectAsync()
    {
        await Task.Delay(ConnectMs).ConfigureAwait(false);
        connected = true;
        Console.WriteLine("  printer: connected");
    }

    public async Task<int> ReadPaperLevelAsync()
    {
        if (!connected) throw new InvalidOperationException("The printer is not connected yet.");
        Console.WriteLine("  printer: asked about paper");
        await Task.Delay(ReadMs).ConfigureAwait(false);
        return Paper;
    }

    internal int ConnectMs { get; init; } = 120;
    internal int ReadMs { get; init; } = 60;
    internal int Paper { get; init; } = 80;
    private volatile bool connected;
}

static class Demo
{
    static async Task Main()
    {
        var window = new TillWindow(new ReceiptPrinter());
        Console.WriteLine("You click Test.");
        window.Test.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        await Task.Delay(300);
        Console.WriteLine($"The window shows: {window.Status.Text}");
    }
}
