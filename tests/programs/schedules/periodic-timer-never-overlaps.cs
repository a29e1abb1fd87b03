// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(10));
int ticks = 0;
while (ticks < 3 && await timer.WaitForNextTickAsync())
{
    await Task.Delay(10);
    ticks++;
}
Console.WriteLine(ticks);
