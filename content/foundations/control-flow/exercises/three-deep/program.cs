Task starting = StartAsync();
Console.WriteLine("splash screen shown");
await starting;
Console.WriteLine("splash screen closed");

async Task StartAsync()
{
    await ReadAsync("theme");
    Console.WriteLine("theme applied");
    await ReadAsync("inbox");
    Console.WriteLine("inbox listed");
}

async Task ReadAsync(string what)
{
    Console.WriteLine($"reading {what}");
    if (what == "theme") return;
    await Task.Delay(300);
}
