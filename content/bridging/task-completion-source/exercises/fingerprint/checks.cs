using AwaitLab;
using Xunit;

public class DoorChecks
{
    static string State(Task<string> task) =>
        !task.IsCompleted ? "was still waiting"
        : task.IsCanceled ? "was cancelled"
        : task.IsFaulted ? $"threw {task.Exception.InnerException.GetType().Name} (\"{task.Exception.InnerException.Message}\")"
        : $"gave \"{task.Result}\"";

    static async Task<Task<string>> Begin(DoorPanel panel, FingerprintReader reader, CancellationToken token)
    {
        Task<string> capture = panel.CaptureAsync(token);
        await Task.Delay(203);
        Assert.True(reader.IsLit, "CaptureAsync was called, but 200 ms later the reader's sensor was off.");
        return capture;
    }

    [Fact(DisplayName = "Gives the print or the reader's exception, without blocking or polling")]
    public async Task Reports()
    {
        var reader = new FingerprintReader();
        var panel = new DoorPanel(reader);
        foreach (string print in new[] { "arch-4", null, "loop-92" })
        {
            Task<string> capture = await Begin(panel, reader, CancellationToken.None);
            int from = Lab.ElapsedMs;
            await Lab.WhenIdle();
            Assert.True(Lab.ElapsedMs - from < 5000, "With no finger on the sensor, a timer kept the panel busy. Let the reader's callback end the wait.");
            Assert.True(!capture.IsCompleted, $"The reader had reported nothing yet, but the capture {State(capture)}.");
            var smudged = new IOException("smudged");
            reader.Report(print, print == null ? smudged : null);
            await Task.Delay(157);
            if (print == null)
                Assert.True(capture.Exception?.InnerException == smudged, $"The reader failed with IOException (\"smudged\"), but the capture {State(capture)}.");
            else
                Assert.True(capture.IsCompletedSuccessfully && capture.Result == print, $"The reader reported \"{print}\", but the capture {State(capture)}.");
        }
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for a finger.");
    }

    [Fact(DisplayName = "Cancelling ends the wait and stops the reader, and a late report is harmless")]
    public async Task Cancels()
    {
        foreach (Exception late in new[] { null, new IOException("sensor off") })
        {
            var reader = new FingerprintReader();
            using var cancel = new CancellationTokenSource();
            Task<string> capture = await Begin(new DoorPanel(reader), reader, cancel.Token);
            cancel.Cancel();
            await Task.Delay(157);
            Assert.True(capture.IsCanceled, $"The visitor left and the token was cancelled, but the capture {State(capture)}.");
            Assert.True(!reader.IsLit, "The capture was cancelled, but the reader was never stopped: its sensor is still on.");
            Exception thrown = Record.Exception(() => reader.Report("arch-4", late));
            Assert.True(thrown == null, $"A report arrived just after the cancellation, and your callback threw into the driver: {thrown?.Message}");
        }
    }

    [Fact(DisplayName = "The token of a finished capture has no effect")]
    public async Task LetsGo()
    {
        foreach (Exception error in new[] { null, new IOException("smudged") })
        {
            var reader = new FingerprintReader();
            var panel = new DoorPanel(reader);
            using var first = new CancellationTokenSource();
            await Begin(panel, reader, first.Token);
            reader.Report("arch-4", error);
            await Task.Delay(157);
            Task<string> next = await Begin(panel, reader, CancellationToken.None);
            Exception thrown = Record.Exception(() => first.Cancel());
            await Task.Delay(157);
            Assert.True(thrown == null, $"The token of a finished capture was cancelled, and Cancel threw: {thrown?.Message}");
            Assert.True(reader.IsLit, "The first visitor's capture was over, yet cancelling its token turned the sensor off under the second visitor's finger.");
            reader.Report("loop-92");
            await Task.Delay(157);
            Assert.True(next.IsCompletedSuccessfully && next.Result == "loop-92", $"The second visitor's print was \"loop-92\", but that capture {State(next)}.");
        }
    }

    [Fact(DisplayName = "The caller's code stays out of the reader's callback")]
    public async Task StaysOut()
    {
        var reader = new FingerprintReader();
        Task<bool> inside = Caller(await Begin(new DoorPanel(reader), reader, CancellationToken.None));
        reader.Report("arch-4");
        await Task.Delay(157);
        Assert.True(inside.IsCompleted, "The reader reported a print, but the caller never resumed.");
        Assert.True(!await inside, "The code after the caller's await ran inside the reader's callback. The driver is stuck until that code, which opens the door, is done.");

        static async Task<bool> Caller(Task<string> capture)
        {
            await capture.ConfigureAwait(false);
            return FingerprintReader.InCallback;
        }
    }
}
