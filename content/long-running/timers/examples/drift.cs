using System.Diagnostics;

var clock = Stopwatch.StartNew();
for (int round = 0; round < 2; round++)
{
    await Task.Delay(1000);
    await SampleAsync("Task.Delay");
}

clock.Restart();
using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
for (int round = 0; round < 2; round++)
{
    await timer.WaitForNextTickAsync();
    await SampleAsync("PeriodicTimer");
}

async Task SampleAsync(string how)
{
    Console.WriteLine($"{how}: {Math.Round(clock.Elapsed.TotalSeconds * 2) / 2} s");
    await Task.Delay(500);
}
