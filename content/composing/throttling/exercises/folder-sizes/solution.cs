public class Sizer(Drive drive)
{
    // One for the object, so that every level and every caller shares it.
    private readonly SemaphoreSlim slots = new(2);

    public async Task<int> MeasureAsync(string path)
    {
        Listing listing = await ListAsync(path);

        // No slot is held here. A folder that kept its slot would be waiting for
        // subfolders that were waiting for that slot.
        int[] below = await Task.WhenAll(
            listing.Folders.Select(folder => MeasureAsync(folder)));

        return listing.Megabytes + below.Sum();
    }

    private async Task<Listing> ListAsync(string path)
    {
        await slots.WaitAsync();
        try
        {
            return await drive.ListAsync(path);
        }
        finally
        {
            slots.Release();
        }
    }
}
