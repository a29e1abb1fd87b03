using AwaitLab;
using Xunit;

public class DispatchChecks
{
    readonly TextService texts = new();
    readonly Log log = new();

    [Fact(DisplayName = "Ship returns at once, and stopping waits for every text")]
    public async Task Drains()
    {
        texts.Plan["PK-41"] = (1100, null);
        texts.Plan["PK-52"] = (700, null);
        var dispatch = new Dispatch(texts, log);
        dispatch.Ship("PK-41");
        dispatch.Ship("PK-52");
        Assert.True(Lab.ElapsedMs < 300, $"Two calls of Ship took {Lab.ElapsedMs} ms.");

        bool clean = await dispatch.StopAsync(TimeSpan.FromSeconds(3));
        Assert.True(texts.Sent == "PK-41, PK-52", $"PK-41 and PK-52 were shipped, but when StopAsync answered, the texts sent were [{texts.Sent}].");
        Assert.True(clean, "Every text was sent in time, but StopAsync answered false.");
        Assert.True(Lab.ElapsedMs < 1500, $"The last text was sent at 1100 ms, but StopAsync answered at {Lab.ElapsedMs} ms.");
        Assert.True(log.Lines.Length == 0, $"Nothing failed, but the log says [{string.Join(" | ", log.Lines)}].");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Logs each failure straight away, and still stops cleanly")]
    public async Task Logs()
    {
        texts.Plan["PK-63"] = (150, new IOException("no such number"));
        texts.Plan["PK-74"] = (300, new TaskCanceledException("timed out"));
        texts.Plan["PK-85"] = (1000, new IOException("network busy"));
        var dispatch = new Dispatch(texts, log);
        foreach (string parcel in texts.Plan.Keys) dispatch.Ship(parcel);
        await Task.Delay(650);
        ExpectOneLine("PK-63", "failed at 150 ms. At 650 ms");
        ExpectOneLine("PK-74", "timed out at 300 ms. At 650 ms");

        bool clean = false;
        Exception error = await Record.ExceptionAsync(async () => clean = await dispatch.StopAsync(TimeSpan.FromSeconds(2)));
        Assert.True(error == null, $"A text failed, and StopAsync threw {error?.GetType().Name}.");
        Assert.True(clean, "Every text had finished, well or badly, but StopAsync answered false.");
        foreach (string parcel in texts.Plan.Keys) ExpectOneLine(parcel, "failed. When StopAsync answered");
    }

    void ExpectOneLine(string parcel, string when) =>
        Assert.True(log.Lines.Count(line => line.Contains(parcel)) == 1,
            $"The text for {parcel} {when}, the log should have one line about it, but it had [{string.Join(" | ", log.Lines)}].");

    [Fact(DisplayName = "Gives up when patience runs out")]
    public async Task GivesUp()
    {
        texts.Plan["PK-16"] = (600, null);
        texts.Plan["PK-27"] = (2200, null);
        texts.Plan["PK-38"] = (200, null);
        var dispatch = new Dispatch(texts, log);
        foreach (string parcel in texts.Plan.Keys) dispatch.Ship(parcel);
        bool clean = await dispatch.StopAsync(TimeSpan.FromMilliseconds(900));
        Assert.True(Lab.ElapsedMs >= 850 && Lab.ElapsedMs < 1300,
            $"One text needs 2200 ms and patience is 900 ms, but StopAsync answered after {Lab.ElapsedMs} ms.");
        Assert.False(clean, "A text was still under way, but StopAsync answered true.");
    }

    [Fact(DisplayName = "Is safe when two threads ship at once")]
    public async Task TwoThreads()
    {
        texts.Plan["PK-91"] = (700, null);
        texts.Plan["PK-92"] = (300, null);
        var dispatch = new Dispatch(texts, log);
        await Task.WhenAll(Task.Run(() => dispatch.Ship("PK-91")), Task.Run(() => dispatch.Ship("PK-92")));
        await dispatch.StopAsync(TimeSpan.FromSeconds(2));
        Assert.True(texts.Sent == "PK-91, PK-92", $"Two threads shipped PK-91 and PK-92, but when StopAsync answered, the texts sent were [{texts.Sent}].");
    }
}
