using var source = new CancellationTokenSource();

Task backup = Task.Run(() => BackUpAsync(), source.Token);
await Task.Delay(600);
Console.WriteLine("You press Cancel");
source.Cancel();

await backup;
Console.WriteLine($"Status: {backup.Status}");

async Task BackUpAsync()
{
    for (int file = 1; file <= 4; file++)
    {
        await Task.Delay(400);
        Console.WriteLine($"Copied file {file}");
    }
}
