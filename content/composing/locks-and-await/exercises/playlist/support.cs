public sealed class Store
{
    public async Task<List<string>> LoadAsync()
    {
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        lock (sync) return saved.ToList();
    }

    public async Task SaveAsync(List<string> songs)
    {
        string[] copy = songs.ToArray();
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        if (copy.Contains("")) throw new HttpRequestException("400: a song needs a title");
        lock (sync) saved = copy;
    }

    private readonly object sync = new();
    private string[] saved;
    internal Store(params string[] songs) => saved = songs;
    internal int ReplyMs { get; init; } = 200;
    internal string[] Songs { get { lock (sync) return saved; } }
}

static class Demo
{
    static async Task Main()
    {
        var store = new Store("Waltz");
        var playlist = new Playlist(store);
        Task first = playlist.AddAsync("Tango");
        await Task.Delay(100);
        await Task.WhenAll(first, playlist.AddAsync("Polka"));
        Console.WriteLine($"Tango and Polka were added. The playlist is: {string.Join(", ", store.Songs)}");
    }
}
