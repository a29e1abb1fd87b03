// fails: Says so when the server is down, and can try again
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
            int climb = await server.DownloadAsync(Trail.Text)
                .ContinueWith(download => terrain.TotalClimb(download.Result));
            Climb.Text = $"{climb} m of ascent";
        }
        catch (HttpRequestException)
        {
            Climb.Text = "No connection";
        }
        finally
        {
            Measure.IsEnabled = true;
        }
    }
}
