var gate = new object();
var payment = new TaskCompletionSource();
string status = "unpaid";

Task receipt = SendReceiptAsync();
lock (gate)
{
    payment.SetResult();
    status = "paid";
    Console.WriteLine("Payment recorded");
}
await receipt;

async Task SendReceiptAsync()
{
    await payment.Task;
    lock (gate) Console.WriteLine($"Receipt: this order is {status}");
}
