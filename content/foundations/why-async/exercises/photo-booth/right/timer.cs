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

    private void OnStart(object sender, RoutedEventArgs e)
    {
        int left = 3;
        Display.Text = left.ToString();
        var timer = new System.Windows.Threading.DispatcherTimer { Interval = TimeSpan.FromSeconds(1) };
        timer.Tick += (_, _) =>
        {
            left--;
            Display.Text = left > 0 ? left.ToString() : "Done";
            if (left > 0) return;
            timer.Stop();
            camera.Snap();
        };
        timer.Start();
    }
}
