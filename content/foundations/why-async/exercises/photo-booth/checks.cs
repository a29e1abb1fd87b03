using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class BoothChecks
{
    static BoothWindow Press(Camera camera)
    {
        var window = new BoothWindow(camera);
        window.Start.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        return window;
    }

    [Fact(DisplayName = "The customer sees 3, 2, 1 and Done, a second apart")]
    public async Task CountsDown()
    {
        var window = Press(new Camera());
        var seen = new List<string>();
        foreach (int pause in new[] { 213, 600, 400, 600, 400, 600, 400 })
        {
            await Task.Delay(pause);
            seen.Add(window.Display.Text);
        }
        Assert.True(Lab.LongestUiFreezeMs < 50, $"The screen could not repaint for {Lab.LongestUiFreezeMs} ms.");
        string glances = string.Join(", ", seen);
        Assert.True(glances == "3, 3, 2, 2, 1, 1, Done",
            $"A customer who looks twice a second should see 3, 3, 2, 2, 1, 1, Done, but saw {glances}.");
    }

    [Fact(DisplayName = "One photo is taken, when the countdown ends")]
    public async Task SnapsAtZero()
    {
        var camera = new Camera();
        Press(camera);
        await Lab.WhenIdle();
        long[] times = camera.PhotoTimes.ToArray();
        Assert.True(times.Length == 1, $"The camera took {times.Length} photos.");
        Assert.True(Math.Abs(times[0] - 3000) < 100, $"The photo was taken {times[0]} ms after Start, not at 3000 ms.");
    }

    [Fact(DisplayName = "No thread is tied up during the countdown")]
    public async Task HoldsNoThread()
    {
        Press(new Camera());
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 50, $"A thread was held for {Lab.ThreadTimeMs} ms, only to let time pass.");
    }
}
