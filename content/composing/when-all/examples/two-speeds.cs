using System.Diagnostics;

string[] airlines = ["North Air", "Blue Wing"];

var clock = Stopwatch.StartNew();
foreach (Task search in airlines.Select(airline => SearchAsync(airline)))
    await search;
Console.WriteLine($"foreach: {clock.Elapsed.TotalSeconds:F0} seconds");

clock.Restart();
await Task.WhenAll(airlines.Select(airline => SearchAsync(airline)));
Console.WriteLine($"WhenAll: {clock.Elapsed.TotalSeconds:F0} seconds");

async Task SearchAsync(string airline)
{
    Console.WriteLine($"  asking {airline}");
    await Task.Delay(2000);
}
