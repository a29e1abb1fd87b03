int balance = 100;

await Task.WhenAll(PayAsync(70), PayAsync(60), PayAsync(50));
Console.WriteLine($"Balance: {balance}");

async Task PayAsync(int bill)
{
    if (bill > balance) return;
    await File.WriteAllTextAsync($"paid-{bill}.log", "paid");
    balance -= bill;
}
