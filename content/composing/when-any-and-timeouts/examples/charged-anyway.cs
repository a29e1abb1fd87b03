Task<string> purchase = BuyTicketAsync();
Task first = await Task.WhenAny(purchase, Task.Delay(1000));

if (first == purchase)
    Console.WriteLine($"Your seat is {await purchase}");
else
    Console.WriteLine("Timed out. You have not been charged.");

await Task.Delay(1000); // the shop stays open

async Task<string> BuyTicketAsync()
{
    await Task.Delay(1500);
    Console.WriteLine("  the card is charged");
    return "14C";
}
