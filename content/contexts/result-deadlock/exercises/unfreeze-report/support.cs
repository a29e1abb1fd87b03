using System.Windows;
using System.Windows.Controls;

public sealed class SalesApi
{
    public async Task<int[]> GetSalesAsync(string region)
    {
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        Console.WriteLine("  the server replies");
        if (IsDown) throw new HttpRequestException("503 Service Unavailable");
        return Sales(region);
    }

    internal int ReplyMs { get; init; } = 800;
    internal bool IsDown { get; init; }
    internal Func<string, int[]> Sales { get; init; } = region => [120, 75, 210];
}

static class Demo
{
    static async Task Main()
    {
        var window = new ReportWindow(new SalesApi());
        window.Region.Text = "North";
        Console.WriteLine("You click Refresh.");
        window.Refresh.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        Console.WriteLine($"The window repaints: {window.Report.Text}");
        await Task.Delay(1000);
        Console.WriteLine($"The window repaints: {window.Report.Text}");
    }
}
