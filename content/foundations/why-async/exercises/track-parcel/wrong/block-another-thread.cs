// fails: No thread is tied up while the courier is asked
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

    private async void OnTrack(object sender, RoutedEventArgs e)
    {
        Status.Text = "Looking...";
        string number = Number.Text;
        string place = await Task.Run(() => courier.Locate(number));
        Status.Text = $"Last seen in {place}";
    }
}
