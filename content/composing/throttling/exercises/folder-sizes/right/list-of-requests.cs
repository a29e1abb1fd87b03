public class Sizer(Drive drive)
{
    private readonly SemaphoreSlim slots = new(2);

    public async Task<int> MeasureAsync(string path)
    {
        int total = 0;
        List<Task<Listing>> pending = [ListAsync(path)];
        while (pending.Count > 0)
        {
            Task<Listing> finished = await Task.WhenAny(pending);
            pending.Remove(finished);
            Listing listing = await finished;
            total += listing.Megabytes;
            pending.AddRange(listing.Folders.Select(folder => ListAsync(folder)));
        }
        return total;
    }

    private async Task<Listing> ListAsync(string path)
    {
        await slots.WaitAsync();
        try { return await drive.ListAsync(path); }
        finally { slots.Release(); }
    }
}
