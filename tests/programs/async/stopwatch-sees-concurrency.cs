using System.Diagnostics;
static async Task Blocking() { Thread.Sleep(150); await Task.CompletedTask; }
static async Task Waiting() => await Task.Delay(150);
var watch = Stopwatch.StartNew();
await Task.WhenAll(Blocking(), Blocking(), Blocking());
Console.WriteLine("blocking adds up: " + (watch.ElapsedMilliseconds >= 440));
watch.Restart();
await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => Waiting()));
Console.WriteLine("waiting overlaps: " + (watch.Elapsed.TotalSeconds is > 0.1 and < 3));
