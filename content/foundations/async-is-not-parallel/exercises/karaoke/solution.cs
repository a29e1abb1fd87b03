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
        // Read before the first gap, during which the next singer types.
        string singer = Singer.Text;
        try
        {
            // The calls start the downloads, so the two waits overlap.
            Task<string> fetchingLyrics = songs.GetLyricsAsync();
            string track = await songs.GetTrackAsync();
            string lyrics = await fetchingLyrics;

            // This step works instead of waiting, so it needs another thread.
            string shifted = await Task.Run(() => songs.Shift(track, singer));

            // Awaited here, its ending comes before the message, and its exception reaches the catch.
            await songs.EnlistAsync(singer, shifted, lyrics);
            Status.Text = $"{singer} is on the list";
        }
        catch (IOException)
        {
            Status.Text = $"Could not add {singer}";
        }
    }
}
