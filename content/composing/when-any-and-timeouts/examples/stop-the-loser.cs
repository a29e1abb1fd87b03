using var stop = new CancellationTokenSource();
Task<string> purchase = BuyTicketAsync(stop.Token);
try
{
    string seat = await purchase.WaitAsync(TimeSpan.FromSeconds(1));
    Console.WriteLine($"Your seat is {seat}");
}
catch (TimeoutException)
{
    stop.Cancel();
    Console.WriteLine("Timed out");
}
await Task.Delay(1000); // the shop stays open
Console.WriteLine($"The purchase ended as {purchase.Status}");

async Task<string> BuyTicketAsync(CancellationToken token)
{
    await Task.Delay(1500, token);
    Console.WriteLine("  the card is charged");
    return "14C";
}
