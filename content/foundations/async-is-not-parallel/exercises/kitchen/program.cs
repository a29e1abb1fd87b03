using System.Diagnostics;

Task rice = BoilAsync();
Task onions = ChopAsync();
Console.WriteLine("both started");
await rice;
await onions;

async Task BoilAsync()
{
    Console.WriteLine("rice on");
    await Task.Delay(300);
    Console.WriteLine("rice done");
}

async Task ChopAsync()
{
    Console.WriteLine("chopping");
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < 500) { }
    Console.WriteLine("onions done");
}
