// fails: Catches the third pair of rewrites
using Xunit;

public class TideTableTests
{
    private readonly FakeGauge gauge = new();
    private readonly TestClock clock = new();
    private readonly TideTable table;

    public TideTableTests() => table = new TideTable(gauge, clock);

    // An elided await and a cached result both show only while the reading is on its way.
    [Fact]
    public async Task SharesOneOpenConnection()
    {
        var reading = new TaskCompletionSource<int>();
        gauge.Reading = reading.Task;
        Task<int> first = table.GetDepthAsync(), second = table.GetDepthAsync();
        Assert.Equal(1, gauge.Opened);
        Assert.Equal(0, gauge.Closed);

        reading.SetResult(310);
        Assert.Equal(310, await first);
        Assert.Equal(310, await second);
        Assert.Equal(1, gauge.Closed);
    }

    // A cached task keeps its failure, and a Dispose outside a finally is skipped.
    [Fact]
    public async Task RecoversFromAFailure()
    {
        gauge.Reading = Task.FromException<int>(new IOException());
        await Assert.ThrowsAsync<IOException>(() => table.GetDepthAsync());
        Assert.Equal(1, gauge.Closed);

        gauge.Reading = Task.FromResult(280);
        Assert.Equal(280, await table.GetDepthAsync());
    }

    [Fact]
    public async Task KeepsAReadingForTenMinutes()
    {
        gauge.Reading = Task.FromResult(310);
        await table.GetDepthAsync();
        gauge.Reading = Task.FromResult(280);

        clock.Advance(TimeSpan.FromMinutes(11));
        Assert.Equal(280, await table.GetDepthAsync());
    }
}

class FakeGauge : IGauge, IConnection
{
    public Task<int> Reading;
    public int Opened, Closed;

    public IConnection Open()
    {
        Opened++;
        return this;
    }

    public Task<int> ReadDepthAsync() => Reading;

    public void Dispose() => Closed++;
}
