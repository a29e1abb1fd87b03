public class Greenhouse(SensorBus bus)
{
    public async Task<string> DescribeAsync(int[] sensors)
    {
        var reads = new List<ValueTask<int>>();
        foreach (int sensor in sensors)
            reads.Add(bus.ReadAsync(sensor));

        // Was: await Task.WhenAll(reads);
        foreach (ValueTask<int> read in reads)
            await read;

        int coldest = reads.Min(read => read.Result);
        int warmest = reads.Max(read => read.Result);
        return $"{coldest} to {warmest} degrees";
    }
}
