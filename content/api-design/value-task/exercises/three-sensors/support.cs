using System.Threading.Channels;

public sealed class SensorBus
{
    public ValueTask<int> ReadAsync(int sensor)
    {
        Interlocked.Increment(ref Reads);
        int ms = ReplyMs(sensor);
        if (sensor == Broken) return new ValueTask<int>(FailAsync(ms));
        if (ms == 0) return new ValueTask<int>(15 + sensor);

        var reply = Channel.CreateUnbounded<int>();
        ValueTask<int> read = reply.Reader.ReadAsync();
        Task.Delay(ms).ContinueWith(_ =>
        {
            Interlocked.Increment(ref LateReplies);
            reply.Writer.TryWrite(15 + sensor);
        });
        return read;
    }

    internal Func<int, int> ReplyMs { get; init; } = _ => 0;
    internal int Broken { get; init; }
    internal int Reads, LateReplies;

    private static async Task<int> FailAsync(int ms)
    {
        await Task.Delay(ms);
        throw new IOException("A sensor does not answer.");
    }
}

static class Demo
{
    static async Task Main()
    {
        Console.WriteLine($"On the bench: {await Describe(new SensorBus(), 3, 1, 6)}");
        Console.WriteLine($"In the greenhouse: {await Describe(new SensorBus { ReplyMs = sensor => 100 * sensor }, 3, 1, 6)}");
    }

    internal static async Task<string> Describe(SensorBus bus, params int[] sensors)
    {
        try { return await new Greenhouse(bus).DescribeAsync(sensors); }
        catch (Exception error) { return error.GetType().Name; }
    }
}
