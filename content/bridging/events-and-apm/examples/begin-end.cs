var meter = new Meter();

IAsyncResult started = meter.BeginRead("gas", null, null);
Console.WriteLine($"Gas: {meter.EndRead(started)}");

try
{
    Console.WriteLine($"Water: {await ReadAsync("water")}");
    Console.WriteLine($"Steam: {await ReadAsync("steam")}");
}
catch (IOException error) { Console.WriteLine(error.Message); }

Task<int> ReadAsync(string dial) =>
    Task.Factory.FromAsync(meter.BeginRead, meter.EndRead, dial, null);

class Meter
{
    public IAsyncResult BeginRead(string dial, AsyncCallback callback, object state) =>
        TaskToAsyncResult.Begin(MeasureAsync(dial), callback, state);

    public int EndRead(IAsyncResult started) => TaskToAsyncResult.End<int>(started);

    async Task<int> MeasureAsync(string dial)
    {
        await Task.Delay(300);
        if (dial == "steam") throw new IOException("There is no steam dial");
        return dial == "gas" ? 412 : 96;
    }
}
