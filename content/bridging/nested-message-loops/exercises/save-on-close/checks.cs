using AwaitLab;
using Xunit;

public class DiaryChecks
{
    bool closed;

    DiaryForm Open(Cloud cloud, string entry)
    {
        var form = new DiaryForm(cloud);
        form.Entry.Text = entry;
        form.FormClosed += (_, _) => closed = true;
        form.Show();
        return form;
    }

    // Each attempt is a message of its own, so the check goes on even while a handler pumps.
    static void ClickClose(DiaryForm form) => SynchronizationContext.Current.Post(_ => form.Close(), null);

    [Fact(DisplayName = "Stays open during the save, and then closes by itself")]
    public async Task Saves()
    {
        var cloud = new Cloud { SaveMs = 1020 };
        ClickClose(Open(cloud, "Saw a heron."));
        await Task.Delay(733);
        Assert.True(!closed, "The window closed while the save was still under way. Had that failed, the entry would be lost.");
        await Task.Delay(603);
        Assert.True(cloud.Sent is ["Saw a heron."], $"The entry should be saved once, but the cloud was sent [{string.Join(", ", cloud.Sent)}].");
        Assert.True(closed, "The save had succeeded, but the window was still open.");
    }

    [Fact(DisplayName = "Closing again during the save does nothing")]
    public async Task IgnoresRepeats()
    {
        var cloud = new Cloud();
        DiaryForm form = Open(cloud, "Fog.");
        ClickClose(form);
        await Task.Delay(123);
        ClickClose(form);
        await Task.Delay(171);
        Assert.True(cloud.Sent.Length == 1, $"The close box was clicked twice, and the entry was sent {cloud.Sent.Length} times.");
        Assert.True(!closed, "The second click closed the window, with the save still under way.");
        await Task.Delay(633);
        Assert.True(closed, "The close box was clicked twice and the save succeeded, but the window was still open.");
    }

    [Fact(DisplayName = "After a failure it stays open, and the next attempt tries again")]
    public async Task Retries()
    {
        var cloud = new Cloud { SaveMs = 170, Failures = 1 };
        DiaryForm form = Open(cloud, "Snow.");
        ClickClose(form);
        await Task.Delay(433);
        Assert.True(!closed, "The save failed, but the window closed, and the entry with it.");
        Assert.True(form.Status.Text == "Not saved", $"The save failed, but the window showed \"{form.Status.Text}\".");
        form.Entry.Text = "More snow.";
        ClickClose(form);
        await Task.Delay(433);
        Assert.True(cloud.Sent is ["Snow.", "More snow."], $"The second attempt should save \"More snow.\", but in all the cloud was sent [{string.Join(", ", cloud.Sent)}].");
        Assert.True(closed, "The second save succeeded, but the window was still open.");
    }

    [Fact(DisplayName = "Waits without a nested loop or a blocked thread")]
    public async Task Returns()
    {
        DiaryForm form = Open(new Cloud(), "Sun.");
        int from = Lab.ElapsedMs;
        form.Close();
        int took = Lab.ElapsedMs - from;
        Assert.True(took < 300, $"The closing handler stayed on the stack for {took} ms. It should return while the save is under way.");
        await Task.Delay(833);
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the save.");
    }
}
