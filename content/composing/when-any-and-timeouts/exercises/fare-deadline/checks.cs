using AwaitLab;
using Xunit;

public class FareChecks
{
    static void AssertFares(string expected, Fare[] fares, string story)
    {
        string actual = string.Join(", ", fares.Select(fare => $"{fare.Airline} {fare.Euros}"));
        Assert.True(actual == expected, $"{story} The customer should see [{expected}], but saw [{actual}].");
    }

    [Fact(DisplayName = "After one second, gives the fares that have arrived")]
    public async Task KeepsWhatArrived()
    {
        var coast = new Airline("Coast", 97, 200);
        var search = new FareSearch([new("Polar", 207, 820), new("Slowjet", 17, 1400), coast]);
        Fare[] fares = await search.SearchAsync("FAO");
        Assert.True(coast.Requests <= 1, $"One search asked Coast {coast.Requests} times. Does it go through a query that makes tasks more than once?");
        Assert.True(Lab.ElapsedMs < 1350, $"The deadline is 1000 ms, but the search took {Lab.ElapsedMs} ms.");
        AssertFares("Coast 100, Polar 210", fares, "Coast answered after 200 ms, Polar after 820 ms, and Slowjet was late.");
    }

    [Fact(DisplayName = "Gives no fares when every airline is late")]
    public async Task SurvivesSilence()
    {
        AssertFares("", await new FareSearch([new("Snail", 27, 1500)]).SearchAsync("FAO"), "The only airline was late.");
    }

    [Fact(DisplayName = "Returns sooner when every airline has answered")]
    public async Task DoesNotDawdle()
    {
        var search = new FareSearch([new("Coast", 50, 250), new("Alpine", 40, 350), new("Delta Blue", 60, 150)]);
        AssertFares("Alpine 47, Coast 57, Delta Blue 67", await search.SearchAsync("ZRH-NCE"), "All three airlines answered in time.");
        Assert.True(Lab.ElapsedMs < 700, $"The last airline answered after 350 ms, but the search took {Lab.ElapsedMs} ms.");
        AssertFares("Alpine 43, Coast 53, Delta Blue 63", await search.SearchAsync("GVA"), "This was a second search, and all three answered in time.");
    }

    [Fact(DisplayName = "Calls off the requests that are late")]
    public async Task StopsTheLosers()
    {
        var late = new Airline("Slowjet", 17, 1500);
        var search = new FareSearch([new("Coast", 97, 200), late]);
        await search.SearchAsync("FAO");
        await Lab.WhenIdle();
        Assert.True(late.Replies == 0,
            "The deadline passed at 1000 ms, but the request to Slowjet stayed open until it replied at 1500 ms. Nothing told it to stop.");
        AssertFares("Coast 100", await search.SearchAsync("FAO"), "This was the search after one that timed out, and Coast answered in time.");
    }

    [Fact(DisplayName = "No thread is tied up while the airlines work")]
    public async Task HoldsNoThread()
    {
        await new FareSearch([new("Polar", 207, 600), new("Slowjet", 17, 1500)]).SearchAsync("FAO");
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait for the airlines.");
    }
}
