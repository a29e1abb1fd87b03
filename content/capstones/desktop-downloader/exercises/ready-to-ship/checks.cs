using AwaitLab;
using Xunit;

public class WindowChecks
{
    readonly Shelf shelf = new();

    static void Expect(MainWindow window, string status, string story) =>
        Assert.True(window.Status.Text == status, $"{story} The window should say \"{status}\", but it said \"{window.Status.Text}\".");

    [Fact(DisplayName = "The bar follows the chapters, and extra clicks start nothing")]
    public async Task Downloads()
    {
        var server = new BookServer(new Chapter("Fog", 200), new Chapter("Harbour", 900));
        MainWindow window = Demo.Open(server, shelf);
        foreach (int atMs in new[] { 0, 150, 750 }) Simulate.Click(window.Download, atMs);
        await Task.Delay(1000);
        Assert.True(server.Requests == 1 && server.Attempts == 2,
            $"Download was pressed at 0, 150 and 750 ms. One download makes 1 request for the contents and 2 connections, but the server saw {server.Requests} and {server.Attempts}.");
        Assert.True(window.Bar.Value * 2 == window.Bar.Maximum, $"With one of two chapters saved, the bar was at {window.Bar.Value} of {window.Bar.Maximum}.");
        await Lab.WhenIdle();
        Expect(window, "Done", "Both chapters were saved.");
        Assert.True(window.Bar.Value == window.Bar.Maximum, $"With both chapters saved, the bar was at {window.Bar.Value} of {window.Bar.Maximum}.");
        Assert.True(Lab.LongestUiFreezeMs < 280, $"The window was frozen for {Lab.LongestUiFreezeMs} ms.");
    }

    [Fact(DisplayName = "Cancel is confirmed when the work has stopped, and Download works again")]
    public async Task Cancels()
    {
        var server = new BookServer(new Chapter("Inquest", 800)) { ContentsMs = 100 };
        MainWindow window = Demo.Open(server, shelf);
        Simulate.Click(window.Download);
        Simulate.Click(window.Cancel, 400);
        Simulate.Click(window.Download, 500);
        await Task.Delay(550);
        Assert.True(window.Status.Text != "Cancelled" || shelf.Drafts == 0, "The window said \"Cancelled\" while a draft was still being discarded.");
        await Task.Delay(450);
        Assert.True(server.Attempts <= 1, "Download was pressed while a cancelled download was still tidying up, and it started another.");
        Expect(window, "Cancelled", "Cancel was pressed 600 ms ago, and tidying takes 300 ms.");

        Simulate.Click(window.Download);
        await Lab.WhenIdle();
        Expect(window, "Done", "After a cancelled download, Download was pressed again.");
        Assert.True(shelf.Kept == "Inquest", $"The second download should have saved Inquest, but the shelf held [{shelf.Kept}].");
    }

    [Fact(DisplayName = "Failures are shown, and an idle Cancel does nothing")]
    public async Task Recovers()
    {
        var server = new BookServer(new Chapter("Verdict", 100) { DropsAt = 1 }) { ContentsMs = 100, Outages = 1 };
        MainWindow window = Demo.Open(server, shelf);
        Simulate.Click(window.Download);
        Simulate.Click(window.Cancel, 450);
        await Task.Delay(650);
        Expect(window, "Server unavailable", "The server was down. Cancel was pressed after the download had ended.");
        Simulate.Click(window.Download);
        await Lab.WhenIdle();
        Expect(window, "1 failed", "Download was pressed again. The server was up, but the line dropped during the only chapter.");
    }

    [Fact(DisplayName = "The window closes as soon as nothing is left behind, and no sooner")]
    public async Task Closes()
    {
        foreach (var (contentsMs, when) in new[] { (50, "during a chapter"), (900, "while the server was being asked for the contents") })
        {
            MainWindow window = Demo.Open(new BookServer(new Chapter("Epilogue", 900, 900)) { ContentsMs = contentsMs }, shelf);
            int? draftsAtClose = null;
            window.Closed += (sender, e) => draftsAtClose = shelf.Drafts;
            Simulate.Click(window.Download);
            await Task.Delay(350);
            window.Close();
            await Task.Delay(100);
            bool refused = draftsAtClose == null;
            if (refused) window.Close();
            await Task.Delay(contentsMs == 50 ? 500 : 200);
            Assert.True(draftsAtClose != null, $"The listener closed the window {when}. There had been time to stop and tidy up, but it was still open.");
            Assert.True(draftsAtClose == 0, $"The listener closed the window {when}{(refused ? ", and again 100 ms later" : "")}. It closed with a draft still on the disk.");
        }
        Assert.True(Lab.LongestUiFreezeMs < 280, $"The window was frozen for {Lab.LongestUiFreezeMs} ms.");

        MainWindow idle = Demo.Open(new BookServer(), shelf);
        bool isClosed = false;
        idle.Closed += (sender, e) => isClosed = true;
        idle.Close();
        await Task.Delay(150);
        Assert.True(isClosed, "No download was under way, but the window would not close.");
    }
}
