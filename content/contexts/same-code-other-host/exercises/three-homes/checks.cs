using AwaitLab;
using Xunit;

public class BillingChecks
{
    [Fact(DisplayName = "Prices that arrive together are all counted")]
    public async Task CountsAll()
    {
        int total = await new Billing(new Tariff()).TotalAsync(["jab", "cast"]);
        Assert.True(total == 70, $"Prices of 30 and 40 arrived at the same moment, and earn no subsidy. The bill should be 70, but it was {total}.");
    }

    [Fact(DisplayName = "A large bill gets its subsidy, with no thread blocked")]
    public async Task Subsidises()
    {
        int total = await new Billing(new Tariff { Share = 4 }).TotalAsync(["consultation"]);
        Assert.True(total == 90, $"A price of 120, less a subsidy of 30, should make 90. The bill was {total}.");
        total = await new Billing(new Tariff { Share = 2 }).TotalAsync(["physiotherapist"]);
        Assert.True(total == 75, $"A price of 150, less a subsidy of 75, should make 75. The bill was {total}.");
        Assert.True(Lab.BlockedMs < 150, $"A thread was blocked for {Lab.BlockedMs} ms while the bill was worked out.");
    }

    [Fact(DisplayName = "The prices are looked up all at once")]
    public async Task Overlaps()
    {
        var tariff = new Tariff { ReplyMs = treatment => treatment.Length * 200 };
        int total = await new Billing(tariff).TotalAsync(["sling", "scan"]);
        Assert.True(total == 90, $"Prices of 50 and 40 should make 90, but the bill was {total}.");
        Assert.True(Lab.ElapsedMs < 1400, $"The lookups take 1000 and 800 ms, so the bill needs 1000 ms. It took {Lab.ElapsedMs} ms.");
    }
}
