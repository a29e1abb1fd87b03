public class Sizer(Drive drive)
{
    public async Task<int> MeasureAsync(string path)
    {
        Listing listing = await drive.ListAsync(path);

        int[] below = await Task.WhenAll(
            listing.Folders.Select(folder => MeasureAsync(folder)));

        return listing.Megabytes + below.Sum();
    }
}
