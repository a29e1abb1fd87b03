try
{
    string seat = await FindSeatAsync();
    Console.WriteLine($"Seat {seat} is free");
    string receipt = await ChargeAsync();
    Console.WriteLine($"Paid, receipt {receipt}");
    Console.WriteLine("Booked");
}
catch (InvalidOperationException error)
{
    Console.WriteLine($"Sorry: {error.Message}");
}

async Task<string> FindSeatAsync()
{
    await Task.Delay(300);
    return "14C";
}

async Task<string> ChargeAsync()
{
    await Task.Delay(200);
    throw new InvalidOperationException("card declined");
}
