using AwaitLab;
using Xunit;

public class PanelChecks
{
    static string Describe(List<Offer> offers) => string.Join(", ", offers.Select(offer => $"{offer.Insurer} {offer.Premium}"));

    [Fact(DisplayName = "Gives every offer, cheapest first, without an insurer that is down")]
    public async Task GivesTheOffers()
    {
        var panel = new Panel([new("Spoke", 9, 110), new("Pedal", 2, 50) { IsDown = true }, new("Crank", 5, 230), new("Rim", 6, 110)]);
        string offers = Describe(await panel.AskAllAsync(1200));
        Assert.True(offers == "Crank 60, Rim 72, Spoke 108", $"With Pedal down, the offers should be [Crank 60, Rim 72, Spoke 108]. They were [{offers}].");
    }

    [Fact(DisplayName = "A large panel takes as long as its slowest insurer")]
    public async Task AsksAllTogether()
    {
        var panel = new Panel(Enumerable.Range(1, 7).Select(n => new Insurer($"Insurer{n}", n, 400 + 7 * n)).ToList());
        List<Offer> offers = await panel.AskAllAsync(500);
        Assert.True(offers.Count == 7, $"Seven insurers made an offer, and the panel gave {offers.Count}.");
        Assert.True(Lab.ElapsedMs < 750, $"Each of seven insurers answers within 450 ms, but asking them took {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "A rush is served as quickly as one customer, and leaves the threads free")]
    public async Task ServesARush()
    {
        var panel = new Panel([new("Spoke", 9, 350), new("Crank", 5, 397)]);
        var offers = new string[5];
        var results = await Simulate.Requests(5, 7, async i => { offers[i] = Describe(await panel.AskAllAsync(100 * (i + 1))); });
        int slowest = results.Max(result => result.LatencyMs);
        Assert.True(slowest < 700, $"The insurers answer within 400 ms, but the slowest of five customers waited {slowest} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"Five customers asked for a quote, and threads were held for {Lab.ThreadTimeMs} ms in all.");
        for (int n = 1; n <= 5; n++)
        {
            string expected = $"Crank {5 * n}, Spoke {9 * n}";
            Assert.True(offers[n - 1] == expected, $"For a bike worth {100 * n}, the offers should be [{expected}]. They were [{offers[n - 1]}].");
        }
    }
}
