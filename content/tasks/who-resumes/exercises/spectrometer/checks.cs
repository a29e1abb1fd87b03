using AwaitLab;
using Xunit;

public class AssayChecks
{
    [Fact(DisplayName = "One thread opens, uses and closes the session")]
    public async Task KeepsToOneThread()
    {
        await MeasureOnOneThread(new LabServer { ReplyMs = 0 });
        await MeasureOnOneThread(new LabServer());
    }

    static async Task MeasureOnOneThread(LabServer server)
    {
        var device = new Spectrometer { Server = server };
        await Record.ExceptionAsync(() => new Assay(device, server).MeasureAsync("brine"));
        Assert.True(device.Misuse == null, $"{device.Misuse} There is an await between Open and that call.");
        Assert.True(device.OpenSessions == 0, "The session was left open, so nobody else can use the spectrometer.");
        // Blocking does keep the thread. That is for the last goal to judge.
        Assert.True(server.ReplyMs == 0 || device.Gamble == null || Lab.ThreadTimeMs >= 150,
            $"The session was still open while the method waited for the server, and {device.Gamble} came afterwards. " +
            "The pool happened to supply the same thread again. On a busier day it will not.");
    }

    [Fact(DisplayName = "Returns the reading once the server has stored it")]
    public async Task StoresTheReading()
    {
        foreach (var (sample, wavelength, replyMs) in new[] { ("brine", 410, 120), ("rainwater", 665, 900) })
        {
            var server = new LabServer { Wavelength = wavelength, ReplyMs = replyMs };
            int reading = await new Assay(new Spectrometer { Lamp = replyMs }, server).MeasureAsync(sample);
            int expected = sample.Length * wavelength + replyMs;
            Assert.True(reading == expected, $"At {wavelength} nm the {sample} reads {expected}, but MeasureAsync returned {reading}.");
            Assert.True(server.Stored == $"{sample} = {expected}",
                $"When MeasureAsync finished, the server should have held {sample} = {expected}. It held {server.Stored}.");
        }
    }

    [Fact(DisplayName = "No thread is tied up while the server works")]
    public async Task HoldsNoThread()
    {
        await new Assay(new Spectrometer(), new LabServer { ReplyMs = 600 }).MeasureAsync("brine");
        Assert.True(Lab.ThreadTimeMs < 200,
            $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the server. The session need not be open during that wait.");
    }
}
