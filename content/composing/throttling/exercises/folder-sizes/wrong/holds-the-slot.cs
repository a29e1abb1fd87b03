// fails: Measures folders that are three deep
public class Sizer(Drive drive)
{
    private readonly SemaphoreSlim slots = new(2);

    public async Task<int> MeasureAsync(string path)
    {
        await slots.WaitAsync();
        try
        {
            Listing listing = await drive.ListAsync(path);
            int[] below = await Task.WhenAll(listing.Folders.Select(folder => MeasureAsync(folder)));
            return listing.Megabytes + below.Sum();
        }
        finally
        {
            slots.Release();
        }
    }
}
