public class Playlist(Store store)
{
    private readonly SemaphoreSlim gate = new(1, 1);

    public Task AddAsync(string song) => AloneAsync(() => PutInAsync(song));

    public Task RemoveAsync(string song) => AloneAsync(() => TakeOutAsync(song));

    public Task ReplaceAsync(string oldSong, string newSong) => AloneAsync(async () =>
    {
        await TakeOutAsync(oldSong);
        await PutInAsync(newSong);
    });

    private async Task AloneAsync(Func<Task> work)
    {
        await gate.WaitAsync();
        try { await work(); }
        finally { gate.Release(); }
    }

    private async Task PutInAsync(string song)
    {
        List<string> songs = await store.LoadAsync();
        songs.Add(song);
        await store.SaveAsync(songs);
    }

    private async Task TakeOutAsync(string song)
    {
        List<string> songs = await store.LoadAsync();
        songs.Remove(song);
        await store.SaveAsync(songs);
    }
}
