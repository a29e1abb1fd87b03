using System.Diagnostics;
using System.Windows.Threading;

var spinner = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(300) };
spinner.Tick += (sender, e) => Console.WriteLine("  the spinner turns");
spinner.Start();

await ShowRadarAsync();

async Task ShowRadarAsync()
{
    Console.WriteLine("Downloading");
    await Task.Delay(700);

    Console.WriteLine("Sharpening");
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < 700) { } // keeps the processor busy

    Console.WriteLine("Done");
    spinner.Stop();
}
