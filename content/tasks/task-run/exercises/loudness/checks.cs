using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class AlbumChecks
{
    static AlbumWindow Level(Leveller leveller, int target, params string[] tracks)
    {
        var window = new AlbumWindow(leveller, tracks);
        window.Target.Text = target.ToString();
        window.Level.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        return window;
    }

    [Fact(DisplayName = "Levels each track once, and shows the summary")]
    public async Task LevelsEveryTrack()
    {
        var leveller = new Leveller { TakesMs = track => 20 * track.Length };
        var window = Level(leveller, -23, "Salt", "Harbour", "Gulls");
        await Lab.WhenIdle();
        Assert.True(!leveller.Overlapped, "The leveller was given a track while it was still busy with another.");
        Assert.True(leveller.Done.Order().SequenceEqual(["Gulls", "Harbour", "Salt"]),
            $"The album has Salt, Harbour and Gulls. The leveller was given [{string.Join(", ", leveller.Done)}].");
        Assert.True(window.Status.Text == "Done, 112 samples clipped",
            $"At a target of -23, 112 samples are clipped, but the window ends up showing \"{window.Status.Text}\".");
    }

    [Fact(DisplayName = "The bar counts the tracks as they are done")]
    public async Task ShowsProgress()
    {
        var window = Level(new Leveller { TakesMs = track => track == "Jig" ? 400 : 900 }, -14, "Jig", "Lament");
        await Task.Delay(750);
        Assert.True(window.Bar.Value == 1 && window.Status.Text == "Levelling...",
            $"From 400 to 1,300 ms, the window should show 1 of 2 and \"Levelling...\". When it could be seen, at {Lab.ElapsedMs} ms, it showed {window.Bar.Value} of 2 and \"{window.Status.Text}\".");
        await Lab.WhenIdle();
        Assert.True(window.Bar.Value == 2, $"With both tracks done, the bar showed {window.Bar.Value} of 2.");
        Assert.True(window.Status.Text == "Done, 144 samples clipped",
            $"With both tracks done and 144 samples clipped, the window showed \"{window.Status.Text}\".");
    }

    [Fact(DisplayName = "The window stays alive, and no thread sits blocked")]
    public async Task StaysAlive()
    {
        Level(new Leveller { TakesMs = track => 500 }, -14, "Single");
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms while a track was levelled.");
        Assert.True(Lab.BlockedMs < 200, $"A thread did nothing for {Lab.BlockedMs} ms but wait.");
    }
}
