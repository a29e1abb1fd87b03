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

        // The call that is paused below will find the new position when it resumes.
        if (isRedrawing) return;
        isRedrawing = true;
        int sent;
        do
        {
            sent = position;
            try
            {
                await sign.ShowAsync(list[sent]);
            }
            catch (IOException)
            {
                Status.Text = "Sign offline";
            }
        }
        while (sent != position);

        // The last test and this line are in one message, so no click can fall between them.
        isRedrawing = false;
    }
}
