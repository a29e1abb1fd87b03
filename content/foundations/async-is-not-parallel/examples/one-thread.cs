using System.Diagnostics;

Task first = CompressAsync("beach.mp4");
Task second = CompressAsync("party.mp4");
Console.WriteLine("Both started");
await first;
await second;

async Task CompressAsync(string video)
{
    Console.WriteLine($"Compressing {video}");
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < 1000) { } // keeps the processor busy
    Console.WriteLine($"Finished {video}");
}
