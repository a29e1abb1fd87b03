await ScanAsync()
    .ContinueWith(t => Console.WriteLine("Saved"),
        TaskContinuationOptions.OnlyOnRanToCompletion)
    .ContinueWith(t => Console.WriteLine("Scan failed"),
        TaskContinuationOptions.OnlyOnFaulted)
    .ContinueWith(t => Console.WriteLine($"Lamp off ({t.Status})"));

async Task ScanAsync()
{
    await Task.Delay(200);
    throw new IOException("The slide is stuck");
}
