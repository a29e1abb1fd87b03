using AwaitLab;
using Xunit;

public class PlaylistChecks
{
    static async Task Finish(string story, params Task[] changes)
    {
        Task all = Task.WhenAll(changes);
        await Task.WhenAny(all, Task.Delay(10_000));
        Assert.True(all.IsCompleted, $"{story} After 10 seconds, a change was still waiting. If it is waiting for a gate, who holds that gate?");
        await all;
    }

    static void AssertSongs(string expected, IEnumerable<string> songs, string story)
    {
        string actual = string.Join(", ", songs);
        Assert.True(actual == expected, $"{story} The store should have [{expected}], but it has [{actual}].");
    }

    [Fact(DisplayName = "Loses no change, and ties up no thread")]
    public async Task KeepsEveryChange()
    {
        const string story = "The playlist was Jig, Reel. One guest added Samba, and 100 ms later another removed Jig.";
        var store = new Store("Jig", "Reel") { ReplyMs = 450 };
        var playlist = new Playlist(store);
        Task add = playlist.AddAsync("Samba");
        await Task.Delay(100);
        await Finish(story, add, playlist.RemoveAsync("Jig"));
        AssertSongs("Reel, Samba", store.Songs, story);
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Nothing comes between the halves of a replacement")]
    public async Task ReplacesInOneStep()
    {
        const string story = "The playlist was Rumba, Mambo. One guest began to replace Rumba with Salsa, and 100 ms later another added Twist.";
        var store = new Store("Rumba", "Mambo") { ReplyMs = 250 };
        var playlist = new Playlist(store);
        Task replace = playlist.ReplaceAsync("Rumba", "Salsa");
        await Task.Delay(100);
        await Finish(story, replace, playlist.AddAsync("Twist"));
        AssertSongs("Mambo, Salsa, Twist", store.Songs, story);
    }

    [Fact(DisplayName = "A failed change is reported, and does not stop the next")]
    public async Task SurvivesFailure()
    {
        const string story = "The store refused a song with no title, and then a guest added Bolero.";
        var store = new Store("Minuet");
        var playlist = new Playlist(store);
        Exception error = await Record.ExceptionAsync(() => playlist.AddAsync(""));
        Assert.True(error is HttpRequestException, $"The store refused a song with no title, but the guest got {error?.GetType().Name ?? "no exception"}.");
        await Finish(story, playlist.AddAsync("Bolero"));
        AssertSongs("Minuet, Bolero", store.Songs, story);
    }
}
