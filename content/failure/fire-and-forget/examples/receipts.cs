for (int order = 1; order <= 3; order++)
{
    await Task.Delay(500); // takes the payment
    Console.WriteLine($"Order {order} taken");
    _ = SendReceiptAsync(order);
}

async Task SendReceiptAsync(int order)
{
    await Task.Delay(300);
    if (order == 2) throw new IOException("the mail server refused receipt 2");
    Console.WriteLine($"  receipt {order} sent");
}
