using System.Diagnostics;
using System.Threading.Tasks;
using Xunit;

public class Checks
{
    [Fact(DisplayName = "The total is right")]
    public async Task Total()
    {
        Assert.Equal(50, await Basket.TotalAsync());
    }

    [Fact(DisplayName = "The waits overlap")]
    public async Task Overlap()
    {
        var watch = Stopwatch.StartNew();
        await Basket.TotalAsync();
        Assert.True(watch.ElapsedMilliseconds < 150, "The prices came one after the other.");
    }
}
