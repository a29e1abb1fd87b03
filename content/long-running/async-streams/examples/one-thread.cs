using System.Windows;

foreach (string source in new[] { "live", "buffered" })
{
    var click = Application.Current.Dispatcher.InvokeAsync(
        () => Console.WriteLine("  the click is handled"));
    await foreach (int number in ReadAsync(source))
        Console.WriteLine($"{source} reading {number}");
    await click;
}

async IAsyncEnumerable<int> ReadAsync(string source)
{
    for (int number = 1; number <= 2; number++)
    {
        await (source == "live" ? Task.Delay(300) : Task.CompletedTask);
        yield return number;
    }
}
