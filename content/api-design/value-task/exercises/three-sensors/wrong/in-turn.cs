// fails: The sensors work at the same time, and hold no thread
public class Greenhouse(SensorBus bus)
{
    public async Task<string> DescribeAsync(int[] sensors)
    {
        var readings = new List<int>();
        foreach (int sensor in sensors)
            readings.Add(await bus.ReadAsync(sensor));
        return $"{readings.Min()} to {readings.Max()} degrees";
    }
}
