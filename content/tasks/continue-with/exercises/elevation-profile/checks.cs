using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class TrailChecks
{
    static TrailWindow Measure(TrailWindow window, string trail)
    {
        window.Trail.Text = trail;
        window.Measure.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        return window;
    }

    [Fact(DisplayName = "Shows the climb, with the button disabled until then")]
    public async Task ShowsTheClimb()
    {
        var window = Measure(new TrailWindow(new TrailServer { ReplyMs = 700 }, new Terrain { TakesMs = 600 }), "Scree");
        await Task.Delay(310);
        Assert.True(window.Climb.Text == "Measuring...", $"During the download, the window showed \"{window.Climb.Text}\".");
        Assert.True(!window.Measure.IsEnabled, "During the download, the button was enabled.");
        await Task.Delay(640);
        Assert.True(!window.Measure.IsEnabled || window.Climb.Text != "Measuring...", "The button was enabled while the climb was still being worked out.");
        await Lab.WhenIdle();
        Assert.True(window.Climb.Text == "900 m of ascent", $"The trail climbs 900 m, but the window shows \"{window.Climb.Text}\".");
        Assert.True(window.Measure.IsEnabled, "The climb is shown, but the button is still disabled.");
    }

    [Fact(DisplayName = "Says so when the server is down, and can try again")]
    public async Task ReportsFailure()
    {
        var server = new TrailServer { IsDown = true };
        var window = Measure(new TrailWindow(server, new Terrain { TakesMs = 20 }), "Col");
        await Lab.WhenIdle();
        Assert.True(window.Climb.Text == "No connection", $"The server was down, but the window was left showing \"{window.Climb.Text}\".");
        Assert.True(window.Measure.IsEnabled, "The window says \"No connection\", but the button is still disabled, so nobody can try again.");

        server.IsDown = false;
        Measure(window, "Col");
        await Lab.WhenIdle();
        Assert.True(window.Climb.Text == "420 m of ascent", $"The second try should show 420 m of ascent, but it showed \"{window.Climb.Text}\".");
    }

    [Fact(DisplayName = "The window stays alive, and no thread sits blocked")]
    public async Task StaysAlive()
    {
        Measure(new TrailWindow(new TrailServer { ReplyMs = 500 }, new Terrain()), "Scree");
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms. Which thread works out the climb?");
        Assert.True(Lab.BlockedMs < 200, $"A thread did nothing for {Lab.BlockedMs} ms but wait.");
    }
}
