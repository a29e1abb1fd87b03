using System.Diagnostics;

var clock = Stopwatch.StartNew();
var samples = new List<Task<bool>>();
for (int i = 0; i < 6; i++)
    samples.Add(Task.Run(IncubateAsync));

bool[] onTime = await Task.WhenAll(samples);
Console.WriteLine($"{onTime.Count(yes => yes)} of 6 were read on time");

async Task<bool> IncubateAsync()
{
    await Task.Delay(400);
    return clock.ElapsedMilliseconds < 650;
}
