int[] prices = await Task.WhenAll(PriceAsync(5), PriceAsync(20), PriceAsync(100));
Console.WriteLine($"{prices.Length} prices, total {prices.Sum()}");

async Task<int> PriceAsync(int item)
{
    await Task.Delay(item switch { 5 => 200, 20 => 400, _ => 600 });
    return item;
}
