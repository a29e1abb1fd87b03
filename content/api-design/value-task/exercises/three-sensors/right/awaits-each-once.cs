public class Greenhouse(SensorBus bus)
{
    public async Task<string> DescribeAsync(int[] sensors)
    {
        var readings = new List<int>();
        IOException failure = null;
        foreach (ValueTask<int> read in sensors.Select(bus.ReadAsync).ToList())
        {
            try { readings.Add(await read); }
            catch (IOException error) { failure ??= error; }
        }
        return failure != null ? throw failure : $"{readings.Min()} to {readings.Max()} degrees";
    }
}
