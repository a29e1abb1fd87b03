using System.Windows;
using System.Windows.Controls;

public class MainWindow : Window
{
    public Button Download { get; } = new() { Content = "Download" };
    public Button Cancel { get; } = new() { Content = "Cancel" };
    public ProgressBar Bar { get; } = new();
    public TextBlock Status { get; } = new();

    private readonly Planner planner;
    private readonly Batch batch;
    private readonly CancellationTokenSource source = new();

    public MainWindow(Planner planner, Batch batch)
    {
        this.planner = planner;
        this.batch = batch;
        Download.Click += OnDownload;
        Cancel.Click += (sender, e) =>
        {
            source.Cancel();
            Status.Text = "Cancelled";
        };
        Closing += (sender, e) => source.Cancel();
    }

    private async void OnDownload(object sender, RoutedEventArgs e)
    {
        Status.Text = "Downloading";
        try
        {
            List<Chapter> missing = await planner.FindMissingAsync(source.Token);
            Download.IsEnabled = false;
            Bar.Maximum = missing.Count;
            Bar.Value = 0;
            List<Chapter> failed = await Task.Run(() =>
                batch.RunAsync(missing, new Progress<Chapter>(_ => Bar.Value++), source.Token));
            Status.Text = failed.Count == 0 ? "Done" : $"{failed.Count} failed";
            Download.IsEnabled = true;
        }
        catch (IOException)
        {
            Status.Text = "Server unavailable";
        }
    }
}
