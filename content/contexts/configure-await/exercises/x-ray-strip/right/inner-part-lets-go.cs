public class ScanLoader(Archive archive)
{
    public async Task LoadAsync(string[] ids, Action<Scan> show)
    {
        await archive.OpenAsync();
        foreach (string id in ids) show(await LoadOneAsync(id));
    }

    private async Task<Scan> LoadOneAsync(string id)
    {
        // ForceYielding pauses the method even if the read has finished.
        byte[] data = await archive.ReadAsync(id).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        return archive.Decode(data);
    }
}
