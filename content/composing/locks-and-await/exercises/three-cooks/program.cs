var knife = new SemaphoreSlim(1, 1);
var pan = new SemaphoreSlim(1, 1);
var bowl = new SemaphoreSlim(1, 1);

Task soup = Task.Run(() => CookAsync(knife, pan));
Task omelette = Task.Run(() => CookAsync(pan, bowl));
Task salad = Task.Run(() => CookAsync(bowl, knife));
await Task.WhenAll(soup, omelette, salad);
Console.WriteLine("Lunch is served");

async Task CookAsync(SemaphoreSlim first, SemaphoreSlim second)
{
    await first.WaitAsync();
    try
    {
        await second.WaitAsync();
        second.Release(); // the dish is made in no time
    }
    finally { first.Release(); }
}
