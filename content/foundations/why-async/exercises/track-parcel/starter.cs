using System.Windows;
using System.Windows.Controls;

public class TrackerWindow : Window
{
    public TextBox Number { get; } = new();
    public Button Track { get; } = new();
    public TextBlock Status { get; } = new();

    private readonly Courier courier;

    public TrackerWindow(Courier courier)
    {
        this.courier = courier;
        Track.Click += OnTrack;
    }

    private void OnTrack(object sender, RoutedEventArgs e)
    {
        Status.Text = "Looking...";
        string place = courier.Locate(Number.Text);
        Status.Text = $"Last seen in {place}";
    }
}
