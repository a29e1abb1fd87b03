using System.Windows;
using System.Windows.Controls;

public class TheatreWindow : Window
{
    public Button Next { get; } = new() { Content = "Next" };
    public TextBlock Patient { get; } = new();
    public TextBlock Status { get; } = new();

    private readonly DoorSign sign;
    private readonly string[] list;
    private int position = -1;

    public TheatreWindow(DoorSign sign, string[] list)
    {
        this.sign = sign;
        this.list = list;
        Next.Click += OnNext;
    }

    private async void OnNext(object sender, RoutedEventArgs e)
    {
        position++;
        Patient.Text = list[position];
        try
        {
            await sign.ShowAsync(list[position]);
        }
        catch (IOException)
        {
            Status.Text = "Sign offline";
        }
    }
}
