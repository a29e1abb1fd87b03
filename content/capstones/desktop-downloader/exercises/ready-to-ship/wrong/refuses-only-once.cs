// fails: The window closes as soon as nothing is left behind, and no sooner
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

    // Null between downloads. Only the UI thread touches these, so they need no lock.
    private CancellationTokenSource source;
    private bool wantsToClose;

    public MainWindow(Planner planner, Batch batch)
    {
        this.planner = planner;
        this.batch = batch;
        Download.Click += OnDownload;
        Cancel.Click += (sender, e) => source?.Cancel();
        Closing += (sender, e) =>
        {
            if (source == null || wantsToClose) return;

            // Blocking here would stop the tidying too. So refuse now, and close later.
            e.Cancel = wantsToClose = true;
            source.Cancel();
        };
    }

    private async void OnDownload(object sender, RoutedEventArgs e)
    {
        // Both before the first await. A cancelled source stays cancelled, so each download has its own.
        Download.IsEnabled = false;
        source = new CancellationTokenSource();
        Status.Text = "Downloading";
        try
        {
            List<Chapter> missing = await planner.FindMissingAsync(source.Token);
            Bar.Maximum = missing.Count;
            Bar.Value = 0;

            // Made on the UI thread, so it posts there. The batch only waits, and needs no Task.Run.
            var saved = new Progress<Chapter>(_ => Bar.Value++);
            List<Chapter> failed = await batch.RunAsync(missing, saved, source.Token);
            Status.Text = failed.Count == 0 ? "Done" : $"{failed.Count} failed";
        }
        catch (OperationCanceledException)
        {
            // The layers below end their tasks only after tidying, so by now this is true.
            Status.Text = "Cancelled";
        }
        catch (IOException)
        {
            Status.Text = "Server unavailable";
        }
        finally
        {
            source.Dispose();
            source = null;
            Download.IsEnabled = true;

            // Cancel can resume this method on the spot, inside Closing. So close in a new message.
            if (wantsToClose) _ = Dispatcher.InvokeAsync(Close);
        }
    }
}
