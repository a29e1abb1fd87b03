// fails: The customer sees 3, 2, 1 and Done, a second apart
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
        for (int left = 3; left > 0; left--)
        {
            Display.Text = left.ToString();
            Task.Delay(1000);
        }
        camera.Snap();
        Display.Text = "Done";
    }
}
