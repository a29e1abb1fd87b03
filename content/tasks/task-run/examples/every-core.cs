using System.Diagnostics;

var clock = Stopwatch.StartNew();
Parallel.For(0, 2, Denoise);
Console.WriteLine($"Parallel.For held the UI thread: {clock.ElapsedMilliseconds >= 400}");

clock.Restart();
Task work = Task.Run(() => Parallel.For(0, 2, Denoise));
Console.WriteLine($"Inside Task.Run, it held the UI thread: {clock.ElapsedMilliseconds >= 400}");
await work;

static void Denoise(int half)
{
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < 450) { } // keeps the processor busy
}
