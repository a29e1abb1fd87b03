// A token ends a slow download early. Try a longer timeout.
using var timeout = new CancellationTokenSource(TimeSpan.FromMilliseconds(700));

try
{
    for (int part = 1; part <= 5; part++)
    {
        await Task.Delay(200, timeout.Token);
        Console.WriteLine($"Part {part} of 5");
    }
}
catch (OperationCanceledException)
{
    Console.WriteLine("Gave up");
}
