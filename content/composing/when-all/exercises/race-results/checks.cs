using AwaitLab;
using Xunit;

public class ResultsChecks
{
    static void AssertLines(string expected, string[] lines)
    {
        string actual = string.Join(" | ", lines);
        Assert.True(actual == expected, $"The page should be \"{expected}\", but it was \"{actual}\".");
    }

    [Fact(DisplayName = "Lists every runner in order, with two requests each")]
    public async Task ListsEveryone()
    {
        var timing = new Timing(
            new Runner(70, "C-9", 310, "4:10:00", 220), new Runner(8, "C-31", 100, "2:58:41", 110), new Runner(41, "C-2", 170, "3:33:09", 250));
        AssertLines("70: 4:10:00 | 8: 2:58:41 | 41: 3:33:09", await new Results(timing).ListAsync([70, 8, 41]));
        Assert.True(timing.Requests == 6, $"Three runners need 6 requests, but the page made {timing.Requests}.");
    }

    [Fact(DisplayName = "A failed request spoils only its own line")]
    public async Task ContainsFailures()
    {
        var timing = new Timing(
            new Runner(5, null, 120, null, 0), new Runner(6, "C-44", 230, "3:12:30", 300), new Runner(7, "C-45", 180, null, 160));
        string[] lines = null;
        Exception error = await Record.ExceptionAsync(async () => lines = await new Results(timing).ListAsync([5, 6, 7]));
        Assert.True(error == null, $"Runner 5 has no chip and runner 7 has no time, and the whole page failed: {error?.Message}");
        AssertLines("5: no time | 6: 3:12:30 | 7: no time", lines);
        Assert.True(timing.Requests == 5, $"These three runners need 5 requests, but the page made {timing.Requests}.");
    }

    [Fact(DisplayName = "Takes only as long as the slowest runner")]
    public async Task WaitsForNobodyElse()
    {
        var timing = new Timing(
            new Runner(1, "C-70", 1000, "2:20:15", 200), new Runner(2, "C-71", 100, "2:22:48", 1000), new Runner(3, "C-72", 400, "2:25:30", 500),
            new Runner(4, "C-73", 300, "2:26:02", 750), new Runner(5, "C-74", 600, "2:29:57", 350));
        await new Results(timing).ListAsync([1, 2, 3, 4, 5]);
        Assert.True(Lab.ElapsedMs < 1550,
            $"Runner 1's requests take 1000 and then 200 ms, runner 2's take 100 and then 1000 ms, and three more runners are quicker. The page could be ready after 1200 ms, but it took {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "No thread is tied up while the requests are out")]
    public async Task HoldsNoThread()
    {
        await new Results(new Timing(new Runner(3, "C-5", 500, "5:01:10", 600))).ListAsync([3]);
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait for the timing service.");
    }
}
