Task charge = null;
try
{
    charge = ChargeAsync(amount: -5);
}
catch (ArgumentException)
{
    Console.WriteLine("Please check the amount");
    return;
}
Console.WriteLine("Printing the receipt");
await charge;

async Task ChargeAsync(int amount)
{
    if (amount <= 0) throw new ArgumentException("the amount must be positive");
    await Task.Delay(300);
}
