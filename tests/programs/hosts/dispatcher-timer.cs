// run: {"host":"wpf"}
using System.Windows.Threading;

var timer = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(100) };
var third = new TaskCompletionSource();
int ticks = 0;
timer.Tick += (_, _) =>
{
    Console.WriteLine($"tick {++ticks}");
    if (ticks == 3) { timer.Stop(); third.SetResult(); }
};
timer.Start();
Thread.Sleep(450);
Console.WriteLine("slept through four intervals");
await Task.Yield();
Console.WriteLine("a continuation goes before the tick");
await third.Task;
await Task.Delay(250);
Console.WriteLine(timer.IsEnabled);
