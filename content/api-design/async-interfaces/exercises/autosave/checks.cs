using AwaitLab;
using Xunit;

public class AutosaveChecks
{
    [Fact(DisplayName = "Saves every edit to a store that finishes at once")]
    public async Task Quick()
    {
        var store = new DraftStore();
        var saver = new Autosaver(store);
        foreach (string text in new[] { "a", "ab", "abc" })
        {
            saver.Changed(text);
            await Task.Delay(200);
        }
        Assert.True(store.Saved == "a, ab, abc", $"The edits a, ab and abc came 200 ms apart. The store got [{store.Saved}].");
    }

    [Fact(DisplayName = "Saves one at a time, and ends with the latest text")]
    public async Task Slow()
    {
        var store = new DraftStore { DelayMs = 700 };
        var saver = new Autosaver(store);
        foreach (string text in new[] { "x", "xy", "xyz" })
        {
            saver.Changed(text);
            await Task.Delay(150);
        }
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 400, $"The editor froze for {Lab.LongestUiFreezeMs} ms during a save.");
        Assert.False(store.Overlapped, "A save began while another was under way, so the older text could have arrived last.");
        Assert.True(store.Saved == "x, xyz", $"The edits xy and xyz came while x was being saved, so the store should get [x, xyz]. It got [{store.Saved}].");
    }

    [Fact(DisplayName = "Tries again after a failure, early or late")]
    public async Task Recovers()
    {
        foreach (int delayMs in new[] { 0, 100 })
        {
            var store = new DraftStore { DelayMs = delayMs };
            var saver = new Autosaver(store);
            saver.Changed("offline");
            await Task.Delay(350);
            Assert.True(saver.Status == "Not saved", $"A save failed after {delayMs} ms, but Status was \"{saver.Status}\".");
            saver.Changed("back");
            await Task.Delay(350);
            Assert.True(store.Saved == "back", $"A save failed after {delayMs} ms, and the next edit was not saved.");
            Assert.True(saver.Status == "Saved", $"The edit after a failure was saved, but Status was \"{saver.Status}\".");
        }
    }
}
