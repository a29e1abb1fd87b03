using var user = new CancellationTokenSource(400); // presses Cancel at 400 ms

Task printing = PrintLabelAsync();
try
{
    await printing.WaitAsync(user.Token);
}
catch (OperationCanceledException)
{
    Console.WriteLine("No longer waiting");
}
await Task.Delay(1200); // the program goes on to other things

async Task PrintLabelAsync()
{
    await Task.Delay(1000);
    Console.WriteLine("A label comes out");
}
