// The same code finishes on some hosts and hangs on others.
// Run it and open "Other hosts".
Console.WriteLine("Asking for the price");
decimal price = GetPriceAsync().Result;
Console.WriteLine($"It costs {price}");

async Task<decimal> GetPriceAsync()
{
    await Task.Delay(400);
    return 9.50m;
}
