using System.Diagnostics;
using AwaitLab;

public sealed class WarehouseBusyException() : Exception("The warehouse is busy.");

public sealed class ShopApi
{
    public Task<string> GetNameAsync(int id) => Reply($"Kettle {id}", 430);
    public Task<int> GetPriceAsync(int id) => Reply(20 + id, 470);
    public Task<string> GetCurrencyAsync() => Reply(Currency, 210);

    public async Task<int> GetStockAsync(int id)
    {
        bool busy;
        lock (StockCalls)
        {
            StockCalls.Add(clock.ElapsedMilliseconds);
            busy = StockCalls.Count <= BusyCalls;
        }
        await Task.Delay(110);
        return busy ? throw new WarehouseBusyException() : id * 3;
    }

    internal string Currency { get; init; } = "EUR";
    internal int BusyCalls { get; init; }
    internal List<long> StockCalls { get; } = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();

    private static async Task<T> Reply<T>(T value, int ms)
    {
        await Task.Delay(ms);
        return value;
    }
}

static class Demo
{
    static async Task Main()
    {
        var page = new ProductPage(new ShopApi());
        var alone = await Simulate.Requests(1, 0, async () => Console.WriteLine(await page.RenderAsync(1)));
        Console.WriteLine($"One customer waits {alone[0].LatencyMs} ms.");

        var crowd = await Simulate.Requests(12, apartMs: 7, index => page.RenderAsync(index));
        Console.WriteLine($"The slowest of a dozen waits {crowd.Max(result => result.LatencyMs)} ms.");
    }
}
