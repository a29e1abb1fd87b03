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

    // An event handler has to return void, so it becomes async void.
    private async void OnTrack(object sender, RoutedEventArgs e)
    {
        Status.Text = "Looking...";
        // The handler steps aside here, and the UI thread is free to paint "Looking...".
        // When the courier answers, the last line joins the UI thread's queue.
        string place = await courier.LocateAsync(Number.Text);
        Status.Text = $"Last seen in {place}";
    }
}
