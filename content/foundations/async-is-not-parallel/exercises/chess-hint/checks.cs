using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class HintChecks
{
    // The best move depends on the position, and every score is negative.
    static HintWindow Ask(string position, string best)
    {
        var window = new HintWindow(new ChessEngine { Judge = (at, move) => at == position && move == best ? -5 : -move[0] });
        window.Position.Text = position;
        window.Hint.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        return window;
    }

    [Fact(DisplayName = "Recommends the move with the best score")]
    public async Task PicksTheBest()
    {
        foreach (var (position, best) in new[] { ("e4 e5", "Qh5"), ("c4 c5", "Nf3"), ("e4 c6", "d4") })
        {
            var window = Ask(position, best);
            await Lab.WhenIdle();
            Assert.True(window.Advice.Text == $"Try {best}",
                $"After {position}, the engine scores {best} highest, but the window shows \"{window.Advice.Text}\".");
        }
    }

    [Fact(DisplayName = "The window stays alive while the engine thinks")]
    public async Task StaysAlive()
    {
        Ask("e4 e5", "Qh5");
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 50, $"The window was frozen for {Lab.LongestUiFreezeMs} ms while moves were scored.");
    }

    [Fact(DisplayName = "The advice appears within half a second")]
    public async Task IsParallel()
    {
        var window = Ask("e4 e5", "Qh5");
        await Task.Delay(503);
        Assert.True(Lab.ElapsedMs < 550 && window.Advice.Text == "Try Qh5",
            "Half a second after the click, the right advice was not there. Three scores of 400 ms fit only side by side.");
    }

    [Fact(DisplayName = "No thread sits blocked while others compute")]
    public async Task BlocksNoThread()
    {
        Ask("e4 e5", "Qh5");
        await Lab.WhenIdle();
        Assert.True(Lab.BlockedMs < 50, $"A thread did nothing for {Lab.BlockedMs} ms but wait for the others.");
    }
}
