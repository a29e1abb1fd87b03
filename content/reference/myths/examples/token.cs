using var source = new CancellationTokenSource(300);

Task printing = Task.Run(async () =>
{
    for (int page = 1; page <= 2; page++)
    {
        await Task.Delay(600);
        Console.WriteLine($"Page {page}, cancelled: {source.IsCancellationRequested}");
    }
}, source.Token);

await printing;
Console.WriteLine(printing.Status);
