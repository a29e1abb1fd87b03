var running = new List<Task>();

for (int order = 1; order <= 3; order++)
{
    await Task.Delay(500);
    Console.WriteLine($"Order {order} taken");
    running.RemoveAll(task => task.IsCompleted);
    running.Add(LogFailureAsync(SendReceiptAsync(order)));
}
await Task.WhenAll(running);

async Task LogFailureAsync(Task work)
{
    try { await work; }
    catch (Exception error) { Console.WriteLine($"  log: {error.Message}"); }
}

async Task SendReceiptAsync(int order)
{
    await Task.Delay(300);
    if (order == 2) throw new IOException("the mail server refused receipt 2");
    Console.WriteLine($"  receipt {order} sent");
}
