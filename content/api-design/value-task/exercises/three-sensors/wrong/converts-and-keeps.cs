// fails: Describes readings that are at hand, late or both
public class Greenhouse(SensorBus bus)
{
    public async Task<string> DescribeAsync(int[] sensors)
    {
        var reads = new List<ValueTask<int>>();
        foreach (int sensor in sensors)
            reads.Add(bus.ReadAsync(sensor));

        await Task.WhenAll(reads.Select(read => read.AsTask()));

        int coldest = reads.Min(read => read.Result);
        int warmest = reads.Max(read => read.Result);
        return $"{coldest} to {warmest} degrees";
    }
}
