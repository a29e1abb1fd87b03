using Xunit;

public class TideTableTests
{
    private readonly FakeGauge gauge = new();
    private readonly TestClock clock = new();

    [Fact]
    public async Task GivesTheDepth()
    {
        var table = new TideTable(gauge, clock);

        Assert.Equal(310, await table.GetDepthAsync());
    }
}

class FakeGauge : IGauge, IConnection
{
    public IConnection Open() => this;

    public Task<int> ReadDepthAsync() => Task.FromResult(310);

    public void Dispose() { }
}
