using System.Windows.Controls;

var status = new TextBlock();

await Task.Delay(200).ConfigureAwait(false);
Console.WriteLine($"Saved, on the {Where()}");

await Task.Delay(200).ConfigureAwait(true);
Console.WriteLine($"Uploaded, on the {Where()}");
status.Text = "Done";

static string Where() => Thread.CurrentThread.IsThreadPoolThread ? "pool" : "UI thread";
