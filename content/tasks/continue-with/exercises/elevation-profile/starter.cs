using System.Windows;
using System.Windows.Controls;

public class TrailWindow : Window
{
    public TextBox Trail { get; } = new();
    public Button Measure { get; } = new();
    public TextBlock Climb { get; } = new();

    private readonly TrailServer server;
    private readonly Terrain terrain;

    public TrailWindow(TrailServer server, Terrain terrain)
    {
        this.server = server;
        this.terrain = terrain;
        Measure.Click += OnMeasure;
    }

    private void OnMeasure(object sender, RoutedEventArgs e)
    {
        Measure.IsEnabled = false;
        Climb.Text = "Measuring...";
        var ui = TaskScheduler.FromCurrentSynchronizationContext();
        server.DownloadAsync(Trail.Text)
            .ContinueWith(download => terrain.TotalClimb(download.Result))
            .ContinueWith(climb =>
            {
                Climb.Text = $"{climb.Result} m of ascent";
                Measure.IsEnabled = true;
            }, CancellationToken.None, TaskContinuationOptions.OnlyOnRanToCompletion, ui)
            .ContinueWith(failed => Climb.Text = "No connection",
                CancellationToken.None, TaskContinuationOptions.OnlyOnFaulted, ui);
    }
}
