// fails: Has at most two requests open, whoever is asking
public class Sizer(Drive drive)
{
    public async Task<int> MeasureAsync(string path)
    {
        Listing listing = await drive.ListAsync(path);
        int total = listing.Megabytes;
        await Parallel.ForEachAsync(listing.Folders, new ParallelOptions { MaxDegreeOfParallelism = 2 },
            async (folder, token) => Interlocked.Add(ref total, await MeasureAsync(folder)));
        return total;
    }
}
