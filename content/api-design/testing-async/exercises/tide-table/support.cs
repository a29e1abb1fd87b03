using AwaitLab;

public interface IGauge { IConnection Open(); }

public interface IConnection : IDisposable { Task<int> ReadDepthAsync(); }

public sealed class TestClock : TimeProvider
{
    private DateTimeOffset now = new(2030, 6, 1, 9, 0, 0, TimeSpan.Zero);

    public override DateTimeOffset GetUtcNow() => now;

    public void Advance(TimeSpan by) => now += by;
}

// Calls come from one thread.
public sealed class TideTable
{
    public TideTable(IGauge gauge, TimeProvider clock)
    {
        (this.gauge, this.clock) = (gauge, clock);
        version = Rewrite?.Invoke(gauge, clock) ?? Correct;
    }

    public Task<int> GetDepthAsync() => version();

    private readonly IGauge gauge;
    private readonly TimeProvider clock;
    private readonly Func<Task<int>> version;
    private Task<int> reading;
    private DateTimeOffset staleAt;

    private Task<int> Correct()
    {
        bool isSpent = reading == null
            || reading.IsCompleted && (!reading.IsCompletedSuccessfully || clock.GetUtcNow() >= staleAt);
        if (isSpent) reading = ReadAsync();
        return reading;
    }

    private async Task<int> ReadAsync()
    {
        using IConnection connection = gauge.Open();
        int depth = await connection.ReadDepthAsync();
        staleAt = clock.GetUtcNow() + TimeSpan.FromMinutes(10);
        return depth;
    }

    // The checks use this to put a rewrite in place of the code above.
    internal static Func<IGauge, TimeProvider, Func<Task<int>>> Rewrite;
}

static class Demo
{
    static async Task Main()
    {
        foreach (TestResult result in await TestRunner.RunAsync()) Console.WriteLine(result);
    }
}
