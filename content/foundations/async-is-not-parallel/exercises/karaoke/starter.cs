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
        try
        {
            string track = await songs.GetTrackAsync();
            string lyrics = await songs.GetLyricsAsync();
            Enlist(Singer.Text, songs.Shift(track, Singer.Text), lyrics);
            Status.Text = $"{Singer.Text} is on the list";
        }
        catch (IOException)
        {
            Status.Text = $"Could not add {Singer.Text}";
        }
    }

    private async void Enlist(string singer, string track, string lyrics) =>
        await songs.EnlistAsync(singer, track, lyrics);
}
