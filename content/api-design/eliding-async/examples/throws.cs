int[] amounts = [10, -5, 30];
foreach (var refund in new Func<int, Task>[] { Awaited, Elided })
{
    try { await Task.WhenAll(amounts.Select(refund)); }
    catch (ArgumentException) { Console.WriteLine("Caught the bad amount"); }
    await Task.Delay(600);
    Console.WriteLine("---");
}

async Task Awaited(int amount) => await PayAsync(Checked(amount));
Task Elided(int amount) => PayAsync(Checked(amount));

int Checked(int amount) => amount > 0 ? amount : throw new ArgumentException("amount");

async Task PayAsync(int amount)
{
    await Task.Delay(amount * 15);
    Console.WriteLine($"Paid {amount}");
}
