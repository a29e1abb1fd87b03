using System.Diagnostics;
using System.Windows.Controls;

var bar = new ProgressBar { Maximum = 3 };
var progress = new Progress<int>(pass =>
{
    bar.Value = pass;
    Console.WriteLine($"The bar shows {bar.Value} of 3");
});
string clean = await Task.Run(() => Denoise("heron.raw", progress));
Console.WriteLine($"Showing {clean}");

static string Denoise(string photo, IProgress<int> progress)
{
    for (int pass = 1; pass <= 3; pass++)
    {
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < 300) { } // keeps the processor busy
        progress.Report(pass);
    }
    return $"clean-{photo}";
}
