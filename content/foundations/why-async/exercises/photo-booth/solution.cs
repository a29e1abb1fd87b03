using System.Windows;
using System.Windows.Controls;

public class BoothWindow : Window
{
    public Button Start { get; } = new();
    public TextBlock Display { get; } = new();

    private readonly Camera camera;

    public BoothWindow(Camera camera)
    {
        this.camera = camera;
        Start.Click += OnStart;
    }

    private async void OnStart(object sender, RoutedEventArgs e)
    {
        // Without this await, the photo would be taken as soon as the countdown first stepped aside.
        await CountDownAsync(3);
        camera.Snap();
        Display.Text = "Done";
    }

    // It returns a Task, not void, so that OnStart can tell when it has finished.
    private async Task CountDownAsync(int from)
    {
        for (int left = from; left > 0; left--)
        {
            Display.Text = left.ToString();
            // Each await gives the UI thread a second in which to paint the number.
            await Task.Delay(1000);
        }
    }
}
