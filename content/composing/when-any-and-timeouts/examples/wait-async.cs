Task<string> purchase = BuyTicketAsync();
try
{
    Console.WriteLine(await purchase.WaitAsync(TimeSpan.FromSeconds(1)));
}
catch (Exception error)
{
    Console.WriteLine($"Caught {error.GetType().Name}");
}
await Task.Delay(1000); // the shop stays open
Console.WriteLine($"The purchase ended as {purchase.Status}");

async Task<string> BuyTicketAsync()
{
    await Task.Delay(1500);
    throw new HttpRequestException("The card was declined");
}
