int balance = 100;
await Task.WhenAll(BuyAsync(80), BuyAsync(70));
Console.WriteLine($"Balance: {balance}");

async Task BuyAsync(int price)
{
    if (price > balance) return;
    await Task.Delay(200); // places the order
    balance -= price;
}
