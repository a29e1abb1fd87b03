// fails: The window stays alive, whether or not a scan is cached
public class ScanLoader(Archive archive)
{
    public async Task LoadAsync(string[] ids, Action<Scan> show)
    {
        await archive.OpenAsync();
        foreach (string id in ids) show(await LoadOneAsync(id));
    }

    private async Task<Scan> LoadOneAsync(string id)
    {
        byte[] data = await archive.ReadAsync(id).ConfigureAwait(false);
        return archive.Decode(data);
    }
}
