public class ScanLoader(Archive archive)
{
    /// <summary>Reads and decodes each scan, and passes it to show.</summary>
    public async Task LoadAsync(string[] ids, Action<Scan> show)
    {
        // This method runs the caller's code, so all its awaits keep the caller's
        // context. In the console there is none, and they capture nothing.
        await archive.OpenAsync();

        foreach (string id in ids)
        {
            byte[] data = await archive.ReadAsync(id);

            // Task.Run always uses the pool, even when the read did not have to wait.
            Scan scan = await Task.Run(() => archive.Decode(data));
            show(scan);
        }
    }
}
