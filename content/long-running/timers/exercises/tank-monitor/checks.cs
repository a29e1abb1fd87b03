using AwaitLab;
using Xunit;

public class TankChecks
{
    // Returns once the first reading has begun.
    static async Task<TankMonitor> Start(LevelProbe probe, Logbook log)
    {
        var monitor = new TankMonitor(probe, log);
        monitor.Start();
        Assert.True(await Task.WhenAny(probe.Asked, Task.Delay(1013)) == probe.Asked, "A second after Start, the probe had not been read.");
        return monitor;
    }

    [Fact(DisplayName = "Logs a reading every 600 ms, and holds no thread")]
    public async Task KeepsTheBeat()
    {
        var (probe, log) = (new LevelProbe { ReplyMs = number => 330, Level = 470 }, new Logbook());
        var monitor = await Start(probe, log);
        await Task.Delay(2150);
        long[] starts = probe.Starts.Select(ms => ms - probe.Starts[0]).ToArray();
        string logged = string.Join(", ", log.Lines.Take(3));
        await Record.ExceptionAsync(() => monitor.StopAsync());
        Assert.True(starts.Length == 4 && Math.Abs(starts[3] - 1800) < 250,
            $"Each reading took 330 ms. They should begin at 0, 600, 1200 and 1800 ms, but began at {string.Join(", ", starts)}.");
        Assert.True(logged == "460 litres, 450 litres, 440 litres", $"The probe gave 460, 450 and 440 litres, but the logbook has \"{logged}\".");
        Assert.True(Lab.ThreadTimeMs < 400, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "A slow reading causes no overlap, and no rush afterwards")]
    public async Task SlowReading()
    {
        var probe = new LevelProbe { ReplyMs = number => number == 1 ? 1950 : 23 };
        var monitor = await Start(probe, new Logbook());
        await Task.Delay(2230);
        int madeUp = probe.Starts.Length - 1;
        await Task.Delay(560);
        await Record.ExceptionAsync(() => monitor.StopAsync());
        Assert.True(probe.Overlaps == 0, $"The first reading took 1,950 ms. Meanwhile, {probe.Overlaps} more began.");
        Assert.True(madeUp <= 1, $"The first reading took 1,950 ms. The missed ticks queued up behind it, and {madeUp} readings followed in a rush.");
        Assert.True(probe.Starts.Length > 1, "After one slow reading, no more were taken.");
    }

    [Fact(DisplayName = "A failed reading is logged, and the next one still happens")]
    public async Task SurvivesFailure()
    {
        var (probe, log) = (new LevelProbe { ReplyMs = number => 23, FailsAt = 1 }, new Logbook());
        var monitor = await Start(probe, log);
        await Task.Delay(930);
        string logged = string.Join(", ", log.Lines);
        await Record.ExceptionAsync(() => monitor.StopAsync());
        Assert.True(logged == "No reading, 880 litres", $"The first reading failed, and the second should give 880 litres. The logbook has \"{logged}\".");
    }

    [Fact(DisplayName = "StopAsync waits for a reading under way, and for nothing else")]
    public async Task Stops()
    {
        foreach (int replyMs in new[] { 830, 23 })
        {
            var (probe, log) = (new LevelProbe { ReplyMs = number => replyMs }, new Logbook());
            var monitor = await Start(probe, log);
            await Task.Delay(170);
            var asked = Lab.ElapsedMs;
            Exception error = await Record.ExceptionAsync(() => monitor.StopAsync());
            var took = Lab.ElapsedMs - asked;
            Assert.True(error == null, $"StopAsync threw {error?.GetType().Name}. Being asked to stop is not a failure.");
            Assert.True(log.Lines.Length > 0, "A reading was under way, and StopAsync finished before it had been logged.");
            await Task.Delay(710);
            Assert.True(probe.Starts.Length == 1, "The probe was read again after StopAsync had been called.");
            int left = Math.Max(0, replyMs - 170);
            Assert.True(took < left + 250, $"StopAsync took {took} ms, with {(left == 0 ? "no reading under way" : $"{left} ms of a reading left")}.");
            Assert.True(Lab.ThreadTimeMs < 400, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the last reading.");
        }
    }
}
