using System.Diagnostics;

const string edition = "EDITION";
var watch = Stopwatch.StartNew();
var warehouse = new Warehouse(new Dictionary<string, int> { ["tea"] = 5, ["jam"] = 2, ["rye"] = 9 });
Order[] orders = [new(1, "tea", 2), new(2, "jam", 3), new(3, "rye", 4), new(4, "tea", 1), new(5, "oil", 1)];

using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(5));
using var packers = new SemaphoreSlim(2);
string[] receipts = await Task.WhenAll(orders.Select(order => HandleAsync(order, deadline.Token)));

Console.WriteLine($"Edition {edition}");
foreach (string receipt in receipts)
    Console.WriteLine(receipt);
Console.WriteLine($"Left: {string.Join(", ", warehouse.Stock.Select(pair => $"{pair.Value} {pair.Key}"))}");
Console.WriteLine(watch.Elapsed < TimeSpan.FromSeconds(5) ? "In time" : "Late");

async Task<string> HandleAsync(Order order, CancellationToken token)
{
    await packers.WaitAsync(token);
    try
    {
        await warehouse.ReserveAsync(order, token);
        await Task.Delay(1, token);
        return $"Order {order.Id}: packed {order.Count} {order.Item}";
    }
    catch (InvalidOperationException refusal)
    {
        return $"Order {order.Id}: {refusal.Message}";
    }
    finally
    {
        packers.Release();
    }
}

record Order(int Id, string Item, int Count);

class Warehouse(Dictionary<string, int> stock)
{
    private readonly object gate = new();

    public IEnumerable<KeyValuePair<string, int>> Stock
    {
        get { lock (gate) return stock.OrderBy(pair => pair.Key).ToList(); }
    }

    public async Task ReserveAsync(Order order, CancellationToken token)
    {
        await Task.Delay(1, token);
        lock (gate)
        {
            if (!stock.TryGetValue(order.Item, out int left))
                throw new InvalidOperationException($"we sell no {order.Item}");
            if (left < order.Count)
                throw new InvalidOperationException($"only {left} {order.Item} left");
            stock[order.Item] = left - order.Count;
        }
    }
}
