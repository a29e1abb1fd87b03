var prices = new List<int>();

await Task.WhenAll(AddAsync(5), AddAsync(20));
Console.WriteLine($"{prices.Count} prices");

async Task AddAsync(int price)
{
    await Task.Delay(200);
    prices.Add(price);
}
