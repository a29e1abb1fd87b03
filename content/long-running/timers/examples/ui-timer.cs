using System.Windows.Threading;

int ticks = 0;
var timer = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(300) };
timer.Tick += async (sender, e) =>
{
    int number = ++ticks;
    if (number == 2) timer.Stop();
    Console.WriteLine($"Refresh {number} starts");
    await Task.Delay(500);
    Console.WriteLine($"Refresh {number} ends");
};
timer.Start();
await Task.Delay(1400);
