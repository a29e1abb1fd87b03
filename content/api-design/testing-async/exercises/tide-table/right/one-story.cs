using Xunit;

public class TideTableTests : IGauge, IConnection
{
    private readonly List<TaskCompletionSource<int>> readings = [];
    private int open;

    IConnection IGauge.Open()
    {
        open++;
        return this;
    }

    Task<int> IConnection.ReadDepthAsync()
    {
        readings.Add(new TaskCompletionSource<int>());
        return readings[^1].Task;
    }

    void IDisposable.Dispose() => open--;

    [Fact]
    public async Task AMorningAtTheHarbour()
    {
        var clock = new TestClock();
        var table = new TideTable(this, clock);
        Task<int> failing = table.GetDepthAsync();
        Assert.Equal(1, open);
        readings[0].SetException(new IOException());
        await Assert.ThrowsAsync<IOException>(() => failing);
        Assert.Equal(0, open);

        Task both = Task.WhenAll(table.GetDepthAsync(), table.GetDepthAsync());
        Assert.Equal(2, readings.Count);
        readings[1].SetResult(5);
        await both;

        clock.Advance(TimeSpan.FromSeconds(599));
        Assert.True(table.GetDepthAsync().IsCompleted);
        clock.Advance(TimeSpan.FromSeconds(2));
        Assert.False(table.GetDepthAsync().IsCompleted);
    }
}
