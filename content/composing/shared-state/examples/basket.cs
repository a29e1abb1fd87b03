int total = 0;

await Task.WhenAll(AddAsync(5), AddAsync(20), AddAsync(100));
Console.WriteLine($"Total: {total}");

async Task AddAsync(int item)
{
    total += await PriceAsync(item);
}

async Task<int> PriceAsync(int item)
{
    await Task.Delay(item switch { 5 => 200, 20 => 400, _ => 600 });
    return item;
}
