using System.Diagnostics;

Task made = new Task(Compute);
Task run = Task.Run(Compute);
Task delay = Task.Delay(600);
Task method = WorkAsync();

await Task.Delay(200);
Console.WriteLine($"new Task:     {made.Status}");
Console.WriteLine($"Task.Run:     {run.Status}");
Console.WriteLine($"Task.Delay:   {delay.Status}");
Console.WriteLine($"async method: {method.Status}");
await run;
await method;

async Task WorkAsync()
{
    await Task.Delay(10);
    Compute();
}

void Compute()
{
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < 600) { } // keeps the processor busy
}
