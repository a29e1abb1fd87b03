using System.Diagnostics;
using System.Windows.Controls;

var bar = new ProgressBar { Maximum = 3 };
await Task.Run(() =>
{
    for (int pass = 1; pass <= 3; pass++)
    {
        Compute(300);
        Console.WriteLine($"Pass {pass} is done");
        bar.Value = pass;
    }
});
Console.WriteLine($"The bar shows {bar.Value} of 3");

static void Compute(int ms)
{
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < ms) { } // keeps the processor busy
}
