using var source = new CancellationTokenSource();

Task backup = BackUpAsync(source.Token);
await Task.Delay(600);
Console.WriteLine("You press Cancel");
source.Cancel();
Console.WriteLine($"Stopped yet? {backup.IsCompleted}");

try { await backup; }
catch (OperationCanceledException) { Console.WriteLine($"Status: {backup.Status}"); }

async Task BackUpAsync(CancellationToken token)
{
    try
    {
        for (int file = 1; file <= 4; file++)
        {
            await Task.Delay(400, token);
            Console.WriteLine($"Copied file {file}");
        }
    }
    finally
    {
        await Task.Delay(300, CancellationToken.None);
        Console.WriteLine("Temporary files removed");
    }
}
