using AwaitLab;
using Xunit;

public class RecorderChecks
{
    static string Name(Exception error) => error?.GetType().Name ?? "no exception";

    [Fact(DisplayName = "Is signed in once open, and has uploaded once disposed")]
    public async Task WholeFlight()
    {
        foreach (var (drone, ms) in new[] { ("wren", 50), ("heron", 700) })
        {
            var link = new Link { SignInMs = ms, UploadMs = ms };
            int start = Lab.ElapsedMs;
            Recorder recorder = await Recorder.OpenAsync(link, drone);
            Assert.True(link.Log == $"{drone} signed in", $"When OpenAsync gave its recorder, the link should have signed in and no more. It had seen: {link.Log}.");
            recorder.Note("up");
            recorder.Note($"{ms}m");
            await recorder.DisposeAsync();
            Assert.True(link.Log == $"{drone} signed in, uploaded [up {ms}m], closed",
                $"When DisposeAsync ended, the link should have uploaded [up {ms}m] and then closed. It had seen: {link.Log}.");
            Assert.True(Lab.ElapsedMs - start < 2 * ms + 450, $"The link needed {2 * ms} ms, but opening and disposing took {Lab.ElapsedMs - start} ms.");
        }
        Assert.True(Lab.ThreadTimeMs < 450, $"A thread was held for {Lab.ThreadTimeMs} ms while the link worked.");
    }

    [Fact(DisplayName = "A failed sign-in reaches the caller, and closes the link")]
    public async Task Refused()
    {
        var link = new Link();
        Exception error = await Record.ExceptionAsync(async () => await Recorder.OpenAsync(link, "stolen"));
        Assert.True(error is UnauthorizedAccessException, $"The sign-in was refused, but the caller of OpenAsync got {Name(error)}.");
        Assert.True(link.Log == "sign-in refused, closed", $"After a refusal the link should be closed, with nothing uploaded. It saw: {link.Log}.");
    }

    [Fact(DisplayName = "A failed upload reaches the caller, and closes the link")]
    public async Task Lost()
    {
        var link = new Link { OutOfRange = true };
        Recorder recorder = await Recorder.OpenAsync(link, "swift");
        recorder.Note("far");
        Exception error = await Record.ExceptionAsync(async () => await recorder.DisposeAsync());
        Assert.True(error is IOException, $"The upload failed with an IOException, but the caller of DisposeAsync got {Name(error)}.");
        Assert.True(link.Log.EndsWith("upload failed, closed"), $"The link should be closed after the failed upload. It saw: {link.Log}.");
    }

    [Fact(DisplayName = "Disposing again does nothing")]
    public async Task Twice()
    {
        var link = new Link();
        Recorder recorder = await Recorder.OpenAsync(link, "owl");
        recorder.Note("dusk");
        await recorder.DisposeAsync();
        await Record.ExceptionAsync(async () => await recorder.DisposeAsync());
        await Lab.WhenIdle();
        Assert.True(link.Log == "owl signed in, uploaded [dusk], closed", $"The recorder was disposed twice, and should upload and close once. The link saw: {link.Log}.");
        Exception error = await Record.ExceptionAsync(async () => await recorder.DisposeAsync());
        Assert.True(error == null, $"Disposing a disposed recorder threw {Name(error)}.");

        link = new Link { OutOfRange = true };
        recorder = await Recorder.OpenAsync(link, "kite");
        recorder.Note("gale");
        await Record.ExceptionAsync(async () => await recorder.DisposeAsync());
        await Record.ExceptionAsync(async () => await recorder.DisposeAsync());
        Assert.True(link.Log == "kite signed in, upload failed, closed",
            $"The first DisposeAsync failed to upload, and a second should still do nothing. The link saw: {link.Log}.");
    }
}
