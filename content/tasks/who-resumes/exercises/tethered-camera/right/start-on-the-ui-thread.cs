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

    private async void OnShot(string file)
    {
        Task adding = await Dispatcher.InvokeAsync(() => AddAsync(file));
        await adding;
    }

    private async Task AddAsync(string file)
    {
        string thumbnail = await darkroom.MakeThumbnailAsync(file);
        // Safe: after an await, we are back on the UI thread.
        Strip.Items.Add(thumbnail);
    }
}
