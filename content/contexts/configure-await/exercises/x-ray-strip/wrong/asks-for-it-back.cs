// fails: A caller on the UI thread is called back on the UI thread
public class ScanLoader(Archive archive)
{
    /// <summary>Reads and decodes each scan, and passes it to show.</summary>
    public async Task LoadAsync(string[] ids, Action<Scan> show)
    {
        await archive.OpenAsync().ConfigureAwait(false);

        foreach (string id in ids)
        {
            byte[] data = await archive.ReadAsync(id).ConfigureAwait(false);
            Scan scan = await Task.Run(() => archive.Decode(data)).ConfigureAwait(true);
            show(scan);
        }
    }
}
