await OrderAsync(1, awaitReceipt: true);
Console.WriteLine("Customer 1 has an answer");

await OrderAsync(2, awaitReceipt: false);
Console.WriteLine("Customer 2 has an answer");
GC.Collect();
await Task.Delay(1000); // the shop stays open

async Task OrderAsync(int order, bool awaitReceipt)
{
    Task receipt = SendReceiptAsync(order);
    if (awaitReceipt) await receipt;
}

async Task SendReceiptAsync(int order)
{
    await Task.Delay(400);
    Console.WriteLine($"  receipt {order} sent");
}
