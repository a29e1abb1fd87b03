using System.Diagnostics;

Task<string> first = Task.Run(() => Compress("beach.mp4", 900));
Task<string> second = Task.Run(() => Compress("party.mp4", 1000));
Console.WriteLine("Both started");
Console.WriteLine($"Wrote {await first} and {await second}");

string Compress(string video, int ms)
{
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < ms) { } // keeps the processor busy
    Console.WriteLine($"Finished {video}");
    return $"small-{video}";
}
