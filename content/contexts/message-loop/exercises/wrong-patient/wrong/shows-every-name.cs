// fails: The sign gets one name at a time, and then the latest
using System.Windows;
using System.Windows.Controls;

public class TheatreWindow : Window
{
    public Button Next { get; } = new() { Content = "Next" };
    public TextBlock Patient { get; } = new();
    public TextBlock Status { get; } = new();

    private readonly DoorSign sign;
    private readonly string[] list;
    private readonly SemaphoreSlim turn = new(1);
    private int position = -1;

    public TheatreWindow(DoorSign sign, string[] list)
    {
        this.sign = sign;
        this.list = list;
        Next.Click += OnNext;
    }

    private async void OnNext(object sender, RoutedEventArgs e)
    {
        int mine = ++position;
        Patient.Text = list[position];
        await turn.WaitAsync();
        try
        {
            await sign.ShowAsync(list[mine]);
        }
        catch (IOException)
        {
            Status.Text = "Sign offline";
        }
        finally
        {
            turn.Release();
        }
    }
}
