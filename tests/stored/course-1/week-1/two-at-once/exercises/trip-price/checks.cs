using AwaitLab;
using Xunit;

// Each DisplayName is a goal that the learner sees.
public class Checks
{
    [Fact(DisplayName = "The price is the flight plus the hotel")]
    public async Task AddsUp()
    {
        int price = await new Trip(new Agency { FlightPrice = 310, HotelPrice = 95 }).PriceAsync();
        Assert.True(price == 405, $"A flight at 310 and a hotel at 95 came to {price}.");
    }

    [Fact(DisplayName = "The two waits overlap")]
    public async Task Overlaps()
    {
        await new Trip(new Agency()).PriceAsync();
        Assert.True(Lab.ElapsedMs < 800, $"The slower answer takes 600 ms, but the price took {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "No thread is blocked")]
    public async Task BlocksNoThread()
    {
        await new Trip(new Agency()).PriceAsync();
        Assert.True(Lab.ThreadTimeMs < 150, $"A thread was held for {Lab.ThreadTimeMs} ms.");
    }
}
