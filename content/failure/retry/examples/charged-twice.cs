var keysSeen = new HashSet<Guid>();

await PayAsync("Customer 1", () => Guid.NewGuid());
Guid key = Guid.NewGuid();
await PayAsync("Customer 2", () => key);

async Task PayAsync(string customer, Func<Guid> getKey)
{
    int paid = 0;
    try { await ChargeAsync(getKey(), loseReply: true); }
    catch (TimeoutException) { await ChargeAsync(getKey(), loseReply: false); }
    Console.WriteLine($"{customer} paid {paid}");

    async Task ChargeAsync(Guid sent, bool loseReply) // the bank
    {
        if (keysSeen.Add(sent)) paid += 30;
        await Task.Delay(300);
        if (loseReply) throw new TimeoutException();
    }
}
