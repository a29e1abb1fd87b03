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
        CountDown(3);
        camera.Snap();
        Display.Text = "Done";
    }

    private void CountDown(int from)
    {
        for (int left = from; left > 0; left--)
        {
            Display.Text = left.ToString();
            Thread.Sleep(1000);
        }
    }
}
