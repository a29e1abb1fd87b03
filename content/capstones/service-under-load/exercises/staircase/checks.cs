using AwaitLab;
using Xunit;

public class RiskCacheChecks
{
    [Fact(DisplayName = "A customer waits only for their own district, and holds no thread")]
    public async Task WaitsForItsOwn()
    {
        var risks = new RiskCache(new TheftBureau { ReplyMs = 500, Rate = 3 });
        await risks.GetSurchargeAsync("Mill");
        string[] districts = ["Docks", "Castle", "Old Town", "Riverside", "University", "Mill"];
        var surcharges = new int[6];
        var results = await Simulate.Requests(6, 11, async i => { surcharges[i] = await risks.GetSurchargeAsync(districts[i]); });

        int slowest = results.Take(5).Max(result => result.LatencyMs);
        Assert.True(slowest < 800, $"A look-up takes 500 ms, but of five customers from different districts, one waited {slowest} ms.");
        Assert.True(results[5].LatencyMs < 250, $"Mill had been looked up already, but a customer from there waited {results[5].LatencyMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"Threads were held for {Lab.ThreadTimeMs} ms in all, only to wait for the bureau.");
        for (int i = 0; i < 6; i++)
            Assert.True(surcharges[i] == districts[i].Length * 3, $"The bureau's figure for {districts[i]} is {districts[i].Length * 3}, but the customer got {surcharges[i]}.");
    }

    [Fact(DisplayName = "Neighbours share one look-up")]
    public async Task PaysOnce()
    {
        var bureau = new TheftBureau { ReplyMs = 200, Rate = 5 };
        var risks = new RiskCache(bureau);
        int[] both = await Task.WhenAll(Task.Run(() => risks.GetSurchargeAsync("Docks")), Task.Run(() => risks.GetSurchargeAsync("Docks")));
        Assert.True(bureau.Calls == 1, $"Two neighbours asked at the same moment, on two threads, and the bureau charged for {bureau.Calls} look-ups.");
        Assert.True(both[0] == 25 && both[1] == 25, $"The bureau's figure is 25, but the neighbours got {both[0]} and {both[1]}.");
        await risks.GetSurchargeAsync("Docks");
        Assert.True(bureau.Calls == 1, "A third neighbour asked later, and the bureau charged for another look-up.");
    }

    [Fact(DisplayName = "After a failed look-up, the next customer gets a fresh try")]
    public async Task ForgetsAFailure()
    {
        var bureau = new TheftBureau { ReplyMs = 100, Rate = 4, Failures = 1 };
        var risks = new RiskCache(bureau);
        int surcharge = 24;
        await Record.ExceptionAsync(async () => surcharge = await risks.GetSurchargeAsync("Castle"));
        Assert.True(surcharge == 24, $"The look-up failed, and the customer was quoted a made-up surcharge of {surcharge}.");
        await Task.Delay(100);
        Exception error = await Record.ExceptionAsync(async () => surcharge = await risks.GetSurchargeAsync("Castle"));
        Assert.True(error == null, $"The bureau failed once and is well again, but the next customer from Castle was told \"{error?.Message}\"");
        Assert.True(surcharge == 24, $"The bureau's figure for Castle is 24, but the next customer got {surcharge}.");
    }
}
