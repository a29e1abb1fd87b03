Task order = OrderAsync();
Console.WriteLine("On second thoughts, do not await it");
await Task.Delay(600);

async Task OrderAsync()
{
    Console.WriteLine("Ordering 40 chairs");
    await Task.Delay(200);
    Console.WriteLine("The chairs are on their way");
}
