using System.Diagnostics;

var clock = Stopwatch.StartNew();
using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));

foreach (int workMs in new[] { 2500, 50, 50, 50 })
{
    await timer.WaitForNextTickAsync();
    double seconds = Math.Round(clock.Elapsed.TotalSeconds * 2) / 2;
    Console.WriteLine($"A round starts at {seconds} s");
    await Task.Delay(workMs);
}
