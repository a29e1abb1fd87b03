// fails: A failed redraw is reported, and loses no later name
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
    private bool isRedrawing;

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
        if (isRedrawing) return;
        isRedrawing = true;
        try
        {
            int sent;
            do await sign.ShowAsync(list[sent = position]);
            while (sent != position);
        }
        catch (IOException)
        {
            Status.Text = "Sign offline";
        }
        isRedrawing = false;
    }
}
