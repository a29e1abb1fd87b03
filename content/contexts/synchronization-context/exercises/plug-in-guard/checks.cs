using System.Windows.Threading;
using AwaitLab;
using Xunit;

public class PlugInChecks
{
    static async void FailLater(int ms, string message)
    {
        await Task.Delay(ms);
        throw new IOException(message);
    }

    [Fact(DisplayName = "Each failure is listed under its own plug-in's name")]
    public async Task ListsFailures()
    {
        var problems = new ProblemList();
        var runner = new PlugInRunner(problems);
        runner.Run("Tidy", () => throw new FormatException("bad indent"));
        runner.Run("Publish", () => FailLater(500, "upload refused"));
        runner.Run("Spelling", () => FailLater(200, "no dictionary"));
        runner.Run("Word Count", async () => await Task.Delay(350));
        await Lab.WhenIdle();
        string expected = "Tidy: bad indent; Spelling: no dictionary; Publish: upload refused";
        Assert.True(problems.All == expected, $"Three of four commands failed. The list should be [{expected}], but it was [{problems.All}].");
    }

    [Fact(DisplayName = "So is the failure of a method that a command calls after an await")]
    public async Task FollowsTheCommand()
    {
        var problems = new ProblemList();
        new PlugInRunner(problems).Run("Backup", async () =>
        {
            await Task.Delay(100);
            await Task.Delay(100);
            FailLater(100, "disk full");
        });
        await Lab.WhenIdle();
        Assert.True(problems.All == "Backup: disk full",
            $"After two awaits, Backup called an async void method that threw \"disk full\". The list was [{problems.All}].");
    }

    [Fact(DisplayName = "Commands run and resume on the UI thread")]
    public async Task StaysOnTheUiThread()
    {
        Dispatcher ui = Dispatcher.CurrentDispatcher;
        var places = new List<string>();
        void Note() { lock (places) places.Add(ui.CheckAccess() ? "UI thread" : "another thread"); }
        new PlugInRunner(new ProblemList()).Run("Outline", async () =>
        {
            Note();
            await Task.Delay(100);
            Note();
            await Task.Delay(100);
            Note();
        });
        await Lab.WhenIdle();
        string seen;
        lock (places) seen = string.Join(", ", places);
        Assert.True(seen == "UI thread, UI thread, UI thread", $"A command with two awaits has three parts. They ran on: [{seen}].");
    }

    [Fact(DisplayName = "The editor gets its own context back")]
    public async Task Restores()
    {
        var runner = new PlugInRunner(new ProblemList());
        SynchronizationContext editor = SynchronizationContext.Current;
        runner.Run("Outline", async () => await Task.Delay(100));
        bool afterSuccess = SynchronizationContext.Current == editor;
        SynchronizationContext.SetSynchronizationContext(editor);
        runner.Run("Tidy", () => throw new FormatException("bad indent"));
        bool afterFailure = SynchronizationContext.Current == editor;
        SynchronizationContext.SetSynchronizationContext(editor);
        await Lab.WhenIdle();
        Assert.True(afterSuccess, "When Run returned, the editor's context was no longer the current one. The editor's next await would capture the wrong one.");
        Assert.True(afterFailure, "After a command that threw at once, the editor's context was no longer the current one.");
    }
}
