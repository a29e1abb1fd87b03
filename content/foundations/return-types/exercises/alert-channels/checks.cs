using AwaitLab;
using Xunit;

public class AlertChecks
{
    static async Task Expect(Pager pager, WallDisplay wall, string situation, string channel)
    {
        string alert = $"queue {pager.NetworkMs} deep";
        long start = Lab.ElapsedMs;
        string answer = await new Alerter(pager, wall).RaiseAsync(alert);
        long took = Lab.ElapsedMs - start;
        int deliveredInTime = pager.Delivered.Count + wall.Delivered.Count;
        Assert.True(answer == channel, $"When {situation}, the answer should be \"{channel}\", but it was \"{answer}\".");
        await Lab.WhenIdle();

        string paged = string.Join(", ", pager.Delivered.ToArray());
        string shown = string.Join(", ", wall.Delivered.ToArray());
        Assert.True(paged == (channel == "pager" ? alert : "") && shown == (channel == "wall" ? alert : ""),
            $"When {situation}, the answer was \"{answer}\", but the pager got [{paged}] and the wall got [{shown}].");
        Assert.True(channel == "nobody" || deliveredInTime == 1, $"The answer \"{answer}\" came before the alert had been delivered.");
        Assert.True(took < pager.NetworkMs + 80, $"The pager network took {pager.NetworkMs} ms, but the answer came after {took} ms.");
    }

    [Fact(DisplayName = "Answers \"pager\" once the page is delivered, and leaves the wall alone")]
    public async Task Pages()
    {
        await Expect(new Pager { NetworkMs = 90 }, new WallDisplay(), "the pager works", "pager");
        await Expect(new Pager { NetworkMs = 7300 }, new WallDisplay(), "the pager is slow but works", "pager");
    }

    [Fact(DisplayName = "Falls back to the wall when the pager fails")]
    public Task FallsBack() => Expect(new Pager { IsDown = true }, new WallDisplay(), "the pager is down", "wall");

    [Fact(DisplayName = "Answers \"nobody\" when both fail")]
    public Task GivesUp() =>
        Expect(new Pager { IsDown = true }, new WallDisplay { IsDown = true }, "both channels are down", "nobody");

    [Fact(DisplayName = "No thread is tied up while the page is sent")]
    public async Task HoldsNoThread()
    {
        await new Alerter(new Pager(), new WallDisplay()).RaiseAsync("fan stopped");
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 50, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the pager network.");
    }
}
