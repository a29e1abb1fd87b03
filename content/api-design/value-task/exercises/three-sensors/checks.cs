using AwaitLab;
using Xunit;

public class GreenhouseChecks
{
    [Fact(DisplayName = "Describes readings that are at hand, late or both")]
    public async Task Describes()
    {
        var bus = new SensorBus { ReplyMs = sensor => sensor == 9 ? 0 : 50 * sensor };
        string late = await Demo.Describe(bus, 4, 9, 2);
        Assert.True(late == "17 to 24 degrees", $"One sensor said 24 at once, and two said 19 and 17 later. The caller got: {late}.");
        Assert.True(bus.Reads == 3, $"Three sensors were read {bus.Reads} times in all.");
        Assert.True(Lab.ElapsedMs < 600, $"The last reading came after 200 ms, but the description took {Lab.ElapsedMs} ms.");
        string atHand = await Demo.Describe(new SensorBus(), 1, 5);
        Assert.True(atHand == "16 to 20 degrees", $"The sensors said 16 and 20 at once. The caller got: {atHand}.");
    }

    [Fact(DisplayName = "The sensors work at the same time, and hold no thread")]
    public async Task Together()
    {
        await Demo.Describe(new SensorBus { ReplyMs = sensor => 100 * sensor }, 8, 6);
        Assert.True(Lab.ElapsedMs < 1200, $"The slower of two sensors took 800 ms, but the description took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 400, $"A thread was held for {Lab.ThreadTimeMs} ms while the sensors worked.");
    }

    [Fact(DisplayName = "A broken sensor is reported once every read has ended")]
    public async Task Fails()
    {
        var bus = new SensorBus { ReplyMs = sensor => 100 * sensor, Broken = 1 };
        string got = await Demo.Describe(bus, 1, 5);
        Assert.True(got == "IOException", $"Sensor 1 failed with an IOException, but the caller got: {got}.");
        Assert.True(Volatile.Read(ref bus.LateReplies) == 1, "The caller heard that sensor 1 had failed before sensor 5 had answered.");
    }
}
