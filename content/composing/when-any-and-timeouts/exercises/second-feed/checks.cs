using System.Diagnostics;
using AwaitLab;
using Xunit;

public class ScoreChecks
{
    static Feed MainFeed(int ms, bool down = false) => new() { Name = "main", Score = "3-0", ReplyMs = ms, IsDown = down };
    static Feed Backup(int ms, bool down = false) => new() { Name = "backup", Score = "2-0", ReplyMs = ms, IsDown = down };

    static async Task Expect(Feed main, Feed backup, string expected, int dueMs)
    {
        string story = $"The main feed {(main.IsDown ? "fails" : "answers 3-0")} after {main.ReplyMs} ms. "
            + $"The backup {(backup.IsDown ? "fails" : "answers 2-0")} {backup.ReplyMs} ms after it is asked.";
        var clock = Stopwatch.StartNew();
        string score = null;
        Exception error = await Record.ExceptionAsync(async () => score = await new LiveScore(main, backup).GetAsync("Final"));
        long ms = clock.ElapsedMilliseconds;
        Assert.True(error == null, $"{story} GetAsync should give \"{expected}\", but it threw: {error?.Message}");
        Assert.True(score == expected, $"{story} GetAsync should give \"{expected}\" after {dueMs} ms, but it gave \"{score}\" after {ms} ms.");
        Assert.True(ms < dueMs + 300, $"{story} \"{expected}\" was due after {dueMs} ms, but it took {ms} ms.");
        Assert.True(main.Requests <= 1 && backup.Requests <= 1,
            $"{story} The main feed was asked {main.Requests} times and the backup {backup.Requests}.");
    }

    [Fact(DisplayName = "Leaves the backup alone when the main feed is prompt")]
    public async Task SavesMoney()
    {
        foreach (int ms in new[] { 100, 450 })
        {
            Feed backup = Backup(900);
            await Expect(MainFeed(ms), backup, "Final 3-0", ms);
            await Lab.WhenIdle();
            Assert.True(backup.Requests == 0, $"The main feed answered after {ms} ms, and yet the backup was asked, and charged for it.");
        }
    }

    [Fact(DisplayName = "Gives the first answer as it arrives, with no thread tied up")]
    public async Task TakesTheFirst()
    {
        await Expect(MainFeed(900), Backup(1000), "Final 3-0", 900);
        await Expect(MainFeed(2200), Backup(200), "Final 2-0", 800);
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait for the feeds.");
    }

    [Fact(DisplayName = "Gives up only when both feeds have failed")]
    public async Task SurvivesFailures()
    {
        await Expect(MainFeed(100, down: true), Backup(150), "Final 2-0", 250);
        await Expect(MainFeed(1100), Backup(100, down: true), "Final 3-0", 1100);
        await Expect(MainFeed(850, down: true), Backup(550), "Final 2-0", 1150);
        await Expect(MainFeed(100, down: true), Backup(150, down: true), "No score", 250);
    }

    [Fact(DisplayName = "Calls off the request that lost")]
    public async Task StopsTheLoser()
    {
        Feed main = MainFeed(1400), backup = Backup(800);
        await new LiveScore(main, Backup(200)).GetAsync("Final");
        await Lab.WhenIdle();
        Assert.True(main.Replies == 0, "The backup answered at 800 ms, but the main feed's request stayed open until 1400 ms.");
        await new LiveScore(MainFeed(850), backup).GetAsync("Final");
        await Lab.WhenIdle();
        Assert.True(backup.Replies == 0, "The main feed answered at 850 ms, but the backup's request stayed open until 1400 ms.");
    }
}
