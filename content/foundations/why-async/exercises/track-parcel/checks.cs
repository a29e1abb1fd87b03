using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class TrackerChecks
{
    static TrackerWindow Open(int replyMs) =>
        new(new Courier { ReplyMs = replyMs, Whereabouts = number => number == "KT-771" ? "Leipzig" : "Porto" });

    static void Track(TrackerWindow window, string number)
    {
        window.Number.Text = number;
        window.Track.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
    }

    [Fact(DisplayName = "Shows where the parcel is as soon as the courier answers")]
    public async Task ShowsThePlace()
    {
        foreach (var (number, place, replyMs) in new[] { ("KT-771", "Leipzig", 130), ("AB-090", "Porto", 4300) })
        {
            var window = Open(replyMs);
            Track(window, number);
            await Task.Delay(replyMs + 73);
            Assert.True(window.Status.Text == $"Last seen in {place}",
                $"The courier answered \"{place}\" after {replyMs} ms, but the window then showed \"{window.Status.Text}\".");
        }
    }

    [Fact(DisplayName = "The window stays alive and shows \"Looking...\" meanwhile")]
    public async Task StaysAlive()
    {
        var window = Open(1200);
        Track(window, "KT-771");
        await Task.Delay(607);
        string meanwhile = window.Status.Text;
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 50, $"The window was frozen for {Lab.LongestUiFreezeMs} ms during the lookup.");
        Assert.True(meanwhile == "Looking...", $"Halfway through the lookup, the window showed \"{meanwhile}\".");
    }

    [Fact(DisplayName = "No thread is tied up while the courier is asked")]
    public async Task HoldsNoThread()
    {
        Track(Open(1200), "KT-771");
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 50,
            $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the courier. Waiting needs no thread at all.");
    }
}
