using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class ReportChecks
{
    static ReportWindow Refresh(ReportWindow window, string region)
    {
        window.Region.Text = region;
        window.Refresh.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        return window;
    }

    [Fact(DisplayName = "Shows the region's total as soon as the figures arrive")]
    public async Task ShowsTheTotal()
    {
        foreach (int replyMs in new[] { 140, 5200 })
        {
            var api = new SalesApi { ReplyMs = replyMs, Sales = region => [replyMs, region.Length, 31] };
            var window = new ReportWindow(api);
            foreach (string region in new[] { "East", "Highlands" })
            {
                Refresh(window, region);
                await Task.Delay(replyMs + 173);
                string expected = $"{region}: {replyMs + region.Length + 31} sold";
                Assert.True(window.Report.Text == expected,
                    $"The server replied after {replyMs} ms. The window should then show \"{expected}\", but it showed \"{window.Report.Text}\".");
            }
        }
    }

    [Fact(DisplayName = "The window stays alive and shows \"Loading...\" meanwhile")]
    public async Task StaysAlive()
    {
        var window = Refresh(new ReportWindow(new SalesApi()), "East");
        await Task.Delay(407);
        string meanwhile = window.Report.Text;
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200,
            $"The window was frozen for {Lab.LongestUiFreezeMs} ms. There is no deadlock, but the UI thread is still being held.");
        Assert.True(meanwhile == "Loading...", $"While the figures were on their way, the window showed \"{meanwhile}\".");
    }

    [Fact(DisplayName = "No thread is tied up while the server works")]
    public async Task HoldsNoThread()
    {
        Refresh(new ReportWindow(new SalesApi()), "East");
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 200,
            $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the server. Waiting needs no thread at all.");
    }

    [Fact(DisplayName = "Says so when the server fails")]
    public async Task ReportsFailure()
    {
        var window = Refresh(new ReportWindow(new SalesApi { IsDown = true }), "East");
        await Lab.WhenIdle();
        Assert.True(window.Report.Text == "Could not load the report",
            $"The server failed, but the window was left showing \"{window.Report.Text}\".");
    }
}
