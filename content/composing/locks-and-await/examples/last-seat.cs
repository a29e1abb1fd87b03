int seats = 1;
var sync = new object();

await Task.WhenAll(BuyAsync("Ana", 300), BuyAsync("Ben", 500));
Console.WriteLine($"Seats left: {seats}");

async Task BuyAsync(string name, int paymentMs)
{
    lock (sync) { if (seats == 0) return; }
    await Task.Delay(paymentMs);
    lock (sync) seats--;
    Console.WriteLine($"{name} has a ticket");
}
