using System.Windows.Controls;
using AwaitLab;

var source = new CancellationTokenSource();
var cancel = new Button { Content = "Cancel" };
cancel.Click += (sender, e) => source.Cancel();
Simulate.Click(cancel, afterMs: 500);

var bar = new ProgressBar { Maximum = 3 };
var progress = new Progress<int>(count => bar.Value = count);

int saved = Task.Run(() => DownloadAsync(progress, source.Token)).Result;
Console.WriteLine($"{saved} chapters saved, and the bar is at {bar.Value}");

async Task<int> DownloadAsync(IProgress<int> report, CancellationToken token)
{
    int count = 0;
    while (count < 3)
    {
        await Task.Delay(350, token); // one chapter
        report.Report(++count);
    }
    return count;
}
