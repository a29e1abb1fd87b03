// fails: A broken sensor is reported once every read has ended
public class Greenhouse(SensorBus bus)
{
    public async Task<string> DescribeAsync(int[] sensors)
    {
        var readings = new List<int>();
        foreach (ValueTask<int> read in sensors.Select(bus.ReadAsync).ToList())
            readings.Add(await read);
        return $"{readings.Min()} to {readings.Max()} degrees";
    }
}
