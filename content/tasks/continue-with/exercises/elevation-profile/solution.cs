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

    private async void OnMeasure(object sender, RoutedEventArgs e)
    {
        Measure.IsEnabled = false;
        Climb.Text = "Measuring...";
        try
        {
            int[] points = await server.DownloadAsync(Trail.Text);
            // The chain ran this link on the pool without saying so. Here it has to be said.
            int climb = await Task.Run(() => terrain.TotalClimb(points));
            Climb.Text = $"{climb} m of ascent";
        }
        catch (HttpRequestException)
        {
            // Await skips the remaining steps, and throws the server's own exception.
            Climb.Text = "No connection";
        }
        finally
        {
            Measure.IsEnabled = true;
        }
    }
}
