using var stop = new CancellationTokenSource();
Task<string> purchase = BuyTicketAsync();
Task clock = Task.Delay(TimeSpan.FromMinutes(5), stop.Token);

if (await Task.WhenAny(purchase, clock) == purchase)
    Console.WriteLine($"Your seat is {await purchase}");

Console.WriteLine($"Still ticking: {!clock.IsCompleted}");
stop.Cancel();
Console.WriteLine($"Still ticking: {!clock.IsCompleted}");

async Task<string> BuyTicketAsync()
{
    await Task.Delay(200);
    return "14C";
}
