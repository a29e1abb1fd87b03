// fails: Each scan is shown in order, once it is decoded, before the task finishes
public class ScanLoader(Archive archive)
{
    /// <summary>Reads and decodes each scan, and passes it to show.</summary>
    public async Task LoadAsync(string[] ids, Action<Scan> show)
    {
        SynchronizationContext caller = SynchronizationContext.Current;
        await archive.OpenAsync().ConfigureAwait(false);

        foreach (string id in ids)
        {
            byte[] data = await archive.ReadAsync(id).ConfigureAwait(false);
            Scan scan = await Task.Run(() => archive.Decode(data)).ConfigureAwait(false);
            caller.Post(_ => show(scan), null);
        }
    }
}
