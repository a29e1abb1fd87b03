public class Playlist(Store store)
{
    public async Task AddAsync(string song)
    {
        List<string> songs = await store.LoadAsync();
        songs.Add(song);
        await store.SaveAsync(songs);
    }

    public async Task RemoveAsync(string song)
    {
        List<string> songs = await store.LoadAsync();
        songs.Remove(song);
        await store.SaveAsync(songs);
    }

    public async Task ReplaceAsync(string oldSong, string newSong)
    {
        await RemoveAsync(oldSong);
        await AddAsync(newSong);
    }
}
