TakeOrder();
Console.WriteLine("Order taken");
await Task.Delay(1000); // the shop stays open

void TakeOrder()
{
    using var invoice = new MemoryStream(new byte[2048]);
    _ = SendReceiptAsync(invoice);
}

async Task SendReceiptAsync(Stream attachment)
{
    try
    {
        await Task.Delay(300); // connects to the mail server
        Console.WriteLine($"  sent, with {attachment.Length} bytes attached");
    }
    catch (Exception error)
    {
        Console.WriteLine($"  not sent: {error.GetType().Name}");
    }
}
