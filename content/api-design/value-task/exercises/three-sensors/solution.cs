public class Greenhouse(SensorBus bus)
{
    public async Task<string> DescribeAsync(int[] sensors)
    {
        // AsTask is the one use of each ValueTask. WhenAll waits for all the tasks, even if one faults.
        int[] readings = await Task.WhenAll(sensors.Select(sensor => bus.ReadAsync(sensor).AsTask()));
        return $"{readings.Min()} to {readings.Max()} degrees";
    }
}
