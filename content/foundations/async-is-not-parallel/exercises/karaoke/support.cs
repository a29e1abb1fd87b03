using System.Diagnostics;
using System.Windows;
using System.Windows.Controls;

public sealed class SongService
{
    public async Task<string> GetTrackAsync()
    {
        await Task.Delay(TrackMs);
        return TrackIsMissing ? throw new IOException("The track is missing.") : $"{Song}.mp3";
    }

    public async Task<string> GetLyricsAsync()
    {
        await Task.Delay(LyricsMs);
        return $"{Song}.txt";
    }

    // Safe to call from any thread.
    public string Shift(string track, string singer)
    {
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < 250) { } // keeps the processor busy
        return $"{track} in {singer}'s key";
    }

    public async Task EnlistAsync(string singer, string track, string lyrics)
    {
        await Task.Delay(EnlistMs);
        if (ListIsFull) throw new IOException("The list is full.");
        lock (entries) entries.Add($"{singer}: {track}, {lyrics}");
    }

    private readonly List<string> entries = new();
    internal string List { get { lock (entries) return string.Join("; ", entries); } }
    internal string Song { get; init; } = "ballad";
    internal int TrackMs { get; init; } = 300;
    internal int LyricsMs { get; init; } = 150;
    internal int EnlistMs { get; init; } = 100;
    internal bool TrackIsMissing { get; init; }
    internal bool ListIsFull { get; init; }
}

static class Demo
{
    static async Task Main()
    {
        var songs = new SongService();
        var window = new KaraokeWindow(songs);
        window.Singer.Text = "Ana";
        Console.WriteLine("Ana clicks Add, and Ben starts typing.");
        window.Add.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        window.Singer.Text = "Be";
        await Task.Delay(1200);
        Console.WriteLine($"The window says: {window.Status.Text}");
        Console.WriteLine($"The list has: {songs.List}");
    }
}
