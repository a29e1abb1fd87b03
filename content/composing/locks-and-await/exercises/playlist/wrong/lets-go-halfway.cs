// fails: Nothing comes between the halves of a replacement
public class Playlist(Store store)
{
    private readonly SemaphoreSlim gate = new(1, 1);

    public Task AddAsync(string song) => AloneAsync(() => PutInAsync(song));

    public Task RemoveAsync(string song) => AloneAsync(() => TakeOutAsync(song));

    public async Task ReplaceAsync(string oldSong, string newSong)
    {
        await RemoveAsync(oldSong);
        await AddAsync(newSong);
    }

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
