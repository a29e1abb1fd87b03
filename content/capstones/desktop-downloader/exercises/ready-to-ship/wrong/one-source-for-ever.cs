// fails: Cancel is confirmed when the work has stopped, and Download works again
using System.Windows;
using System.Windows.Controls;

public class MainWindow : Window
{
    public Button Download { get; } = new() { Content = "Download" };
    public Button Cancel { get; } = new() { Content = "Cancel" };
    public ProgressBar Bar { get; } = new();
    public TextBlock Status { get; } = new();

    private CancellationTokenSource source = new();
    private Task running = Task.CompletedTask;

    public MainWindow(Planner planner, Batch batch)
    {
        Download.Click += async (sender, e) =>
        {
            if (!running.IsCompleted) return;
            await (running = DownloadAsync(planner, batch, source.Token));
        };
        Cancel.Click += (sender, e) => source.Cancel();
        Closing += async (sender, e) =>
        {
            if (running.IsCompleted) return;
            e.Cancel = true;
            source.Cancel();
            await running;
            Close();
        };
    }

    private async Task DownloadAsync(Planner planner, Batch batch, CancellationToken token)
    {
        Status.Text = "Downloading";
        try
        {
            List<Chapter> missing = await planner.FindMissingAsync(token);
            Bar.Maximum = missing.Count;
            Bar.Value = 0;
            List<Chapter> failed = await batch.RunAsync(missing, new Progress<Chapter>(_ => Bar.Value++), token);
            Status.Text = failed.Count == 0 ? "Done" : $"{failed.Count} failed";
        }
        catch (OperationCanceledException)
        {
            Status.Text = "Cancelled";
        }
        catch (IOException)
        {
            Status.Text = "Server unavailable";
        }
    }
}
