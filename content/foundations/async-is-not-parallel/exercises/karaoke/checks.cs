using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class KaraokeChecks
{
    static KaraokeWindow Add(string singer, SongService songs)
    {
        var window = new KaraokeWindow(songs);
        window.Singer.Text = singer;
        window.Add.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        return window;
    }

    [Fact(DisplayName = "Everything is for the singer who clicked")]
    public async Task KeepsTheName()
    {
        var songs = new SongService { Song = "duet" };
        var window = Add("Cleo", songs);
        window.Singer.Text = "Dav";
        await Lab.WhenIdle();
        Assert.True(songs.List == "Cleo: duet.mp3 in Cleo's key, duet.txt",
            $"Cleo clicked, and the next singer typed \"Dav\". The list has \"{songs.List}\".");
        Assert.True(window.Status.Text == "Cleo is on the list",
            $"Cleo was added while the next singer typed \"Dav\", and the window says \"{window.Status.Text}\".");
    }

    [Fact(DisplayName = "The message comes only once the singer is on the list")]
    public async Task WaitsForTheList()
    {
        var window = Add("Ana", new SongService { EnlistMs = 1000 });
        await Task.Delay(1103);
        Assert.True(window.Status.Text != "Ana is on the list", "The window said that Ana was on the list while the request to add her was still on its way.");
        await Lab.WhenIdle();
        Assert.True(window.Status.Text == "Ana is on the list", $"Ana has been added, and the window says \"{window.Status.Text}\".");
    }

    [Fact(DisplayName = "A failure is shown")]
    public async Task ShowsFailure()
    {
        foreach (bool full in new[] { false, true })
        {
            var window = Add("Ben", new SongService { TrackIsMissing = !full, ListIsFull = full });
            window.Singer.Text = "Cl";
            await Lab.WhenIdle();
            Assert.True(window.Status.Text == "Could not add Ben",
                $"Ben clicked, but {(full ? "the list was full" : "the track was missing")}. The window says \"{window.Status.Text}\".");
        }
    }

    [Fact(DisplayName = "The window stays alive, and no thread is blocked")]
    public async Task StaysAlive()
    {
        Add("Ana", new SongService());
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 150, $"The window was frozen for {Lab.LongestUiFreezeMs} ms while Ana was added.");
        Assert.True(Lab.BlockedMs < 50, $"A thread sat blocked for {Lab.BlockedMs} ms.");
    }

    [Fact(DisplayName = "The downloads do not wait for each other")]
    public async Task Overlaps()
    {
        var songs = new SongService { TrackMs = 700, LyricsMs = 650 };
        Add("Ana", songs);
        await Task.Delay(1303);
        Assert.True(songs.List != "",
            "The track takes 700 ms and the lyrics 650, and the rest 350. After 1,300 ms, Ana was still not on the list.");
        await Lab.WhenIdle();
    }
}
