int seats = 1;
var gate = new SemaphoreSlim(1, 1); // one slot free, and never more than one

await Task.WhenAll(BuyAsync("Ana", 300), BuyAsync("Ben", 500));
Console.WriteLine($"Seats left: {seats}");

async Task BuyAsync(string name, int paymentMs)
{
    await gate.WaitAsync();
    try
    {
        if (seats == 0) return;
        await Task.Delay(paymentMs);
        seats--;
        Console.WriteLine($"{name} has a ticket");
    }
    finally
    {
        gate.Release();
    }
}
