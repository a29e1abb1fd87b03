TaskScheduler.UnobservedTaskException += (sender, e) =>
    Console.WriteLine($"Unobserved: {e.Exception.InnerException.Message}");

TakeOrder();
await Task.Delay(1000);
Console.WriteLine("A second has passed");

GC.Collect();
GC.WaitForPendingFinalizers();
Console.WriteLine("The garbage has been collected");

static void TakeOrder() => _ = SendReceiptAsync();

static async Task SendReceiptAsync()
{
    await Task.Delay(100);
    throw new IOException("the mail server refused the receipt");
}
