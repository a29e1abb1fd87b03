using System.Diagnostics;
var watch = Stopwatch.StartNew();
while (watch.ElapsedMilliseconds < 50) { }
Console.WriteLine(watch.ElapsedMilliseconds >= 50);
Task delay = Task.Delay(30);
while (!delay.IsCompleted) Thread.Yield();
DateTime until = DateTime.UtcNow.AddMilliseconds(20);
while (DateTime.UtcNow < until) Thread.SpinWait(100);
Console.WriteLine(delay.Status);
