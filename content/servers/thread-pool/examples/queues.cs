ThreadPool.SetMinThreads(1, 1);
ThreadPool.SetMaxThreads(1, 1); // one thread, so that the order shows

Task books = Task.Run(() => TakeOrderAsync("books"));
Task shoes = Task.Run(() => TakeOrderAsync("shoes"));
await Task.WhenAll(books, shoes);

async Task TakeOrderAsync(string goods)
{
    Console.WriteLine($"Order for {goods}");
    Task charge = Task.Run(() => Console.WriteLine($"  charge for the {goods}"));
    Task ship = Task.Run(() => Console.WriteLine($"  ship the {goods}"));
    await Task.WhenAll(charge, ship);
}
