// fails: The shutter adds each thumbnail as soon as it is made
using System.Windows;
using System.Windows.Controls;

public class StudioWindow : Window
{
    public TextBox FileName { get; } = new();
    public Button Import { get; } = new();
    public ListBox Strip { get; } = new();

    private readonly Darkroom darkroom;

    public StudioWindow(Camera camera, Darkroom darkroom)
    {
        this.darkroom = darkroom;
        Import.Click += OnImport;
        camera.ShotTaken += OnShot;
    }

    private async void OnImport(object sender, RoutedEventArgs e) => await AddAsync(FileName.Text);

    private async void OnShot(string file) => await AddAsync(file);

    private async Task AddAsync(string file)
    {
        string thumbnail = await darkroom.MakeThumbnailAsync(file);
        await Task.Delay(1);
        Strip.Items.Add(thumbnail);
    }
}
