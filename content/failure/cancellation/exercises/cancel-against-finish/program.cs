using var source = new CancellationTokenSource();
CancellationToken token = source.Token;

Task order = Task.Run(() =>
{
    token.ThrowIfCancellationRequested();
    Console.WriteLine("Card charged");
    token.ThrowIfCancellationRequested();
    Console.WriteLine("Order placed");
}, token);

Console.WriteLine("You press Cancel");
source.Cancel();
try
{
    await order;
    Console.WriteLine("Too late: it is on its way");
}
catch (OperationCanceledException)
{
    Console.WriteLine("Cancelled: you have paid nothing");
}
