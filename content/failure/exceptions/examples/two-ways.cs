Task charge = ChargeAsync(-5);
Console.WriteLine($"ChargeAsync returned a task that is {charge.Status}");

Task refund = RefundAsync(-5);
Console.WriteLine($"RefundAsync returned a task that is {refund.Status}");

await Task.WhenAll(charge, refund);

async Task ChargeAsync(int amount)
{
    if (amount <= 0) throw new ArgumentException("cannot charge that");
    await Task.Delay(300);
}

Task RefundAsync(int amount)
{
    if (amount <= 0) throw new ArgumentException("cannot refund that");
    return Task.Delay(300);
}
