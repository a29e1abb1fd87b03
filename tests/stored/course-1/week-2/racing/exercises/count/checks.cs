using Xunit;

public class Checks
{
    [Fact(DisplayName = "Both are counted")]
    public async Task CountsBoth()
    {
        var counter = new Counter();
        await Doors.OpenAsync(counter);
        Assert.Equal(2, counter.Count);
    }
}
