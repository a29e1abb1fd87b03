try
{
    await CheckOutAsync();
}
catch (InvalidOperationException error)
{
    Console.WriteLine($"Caught: {error.Message}");
}

async Task CheckOutAsync()
{
    try
    {
        await ChargeAsync();
        Console.WriteLine("Paid");
    }
    finally
    {
        await Task.Delay(200); // hangs up on the bank
        Console.WriteLine("Line closed");
    }
}

async Task ChargeAsync()
{
    await Task.Delay(400);
    Console.WriteLine("The bank says no");
    throw new InvalidOperationException("card declined");
}
