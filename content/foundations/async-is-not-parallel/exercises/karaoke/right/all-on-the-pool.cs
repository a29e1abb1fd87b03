using System.Windows;
using System.Windows.Controls;

public class KaraokeWindow : Window
{
    public TextBox Singer { get; } = new();
    public Button Add { get; } = new();
    public TextBlock Status { get; } = new();

    private readonly SongService songs;

    public KaraokeWindow(SongService songs)
    {
        this.songs = songs;
        Add.Click += OnAdd;
    }

    private async void OnAdd(object sender, RoutedEventArgs e)
    {
        string singer = Singer.Text;
        Status.Text = await Task.Run(() => AddAsync(singer));
    }

    // Touches no control, so all of it can run on the pool. It shifts the track while the lyrics are on their way.
    private async Task<string> AddAsync(string singer)
    {
        try
        {
            Task<string> lyrics = songs.GetLyricsAsync();
            string shifted = songs.Shift(await songs.GetTrackAsync(), singer);
            await songs.EnlistAsync(singer, shifted, await lyrics);
            return $"{singer} is on the list";
        }
        catch (IOException)
        {
            return $"Could not add {singer}";
        }
    }
}
