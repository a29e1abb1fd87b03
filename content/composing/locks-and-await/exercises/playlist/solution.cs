public class Playlist(Store store)
{
    private readonly SemaphoreSlim gate = new(1, 1);

    public Task AddAsync(string song) => ChangeAsync(songs => songs.Add(song));

    public Task RemoveAsync(string song) => ChangeAsync(songs => songs.Remove(song));

    // One change, so it takes the gate once and nothing can come between its halves.
    public Task ReplaceAsync(string oldSong, string newSong) => ChangeAsync(songs =>
    {
        songs.Remove(oldSong);
        songs.Add(newSong);
    });

    private async Task ChangeAsync(Action<List<string>> change)
    {
        // Held from the load to the save, so each change loads what the last one saved.
        await gate.WaitAsync();
        try
        {
            List<string> songs = await store.LoadAsync();
            change(songs);
            await store.SaveAsync(songs);
        }
        finally
        {
            gate.Release();
        }
    }
}
