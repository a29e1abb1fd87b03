public class Survey(Archive archive, StarFinder finder)
{
    public async Task<int> CountStarsAsync(string[] frames)
    {
        var counts = new List<Task<int>>();
        foreach (string frame in frames)
            counts.Add(CountAsync(frame));

        int total = 0;
        foreach (Task<int> count in counts)
            total += await count;
        return total;
    }

    private async Task<int> CountAsync(string frame)
    {
        // The download is a wait. Awaited, it takes no thread, so all of them overlap.
        Image image = await archive.DownloadAsync(frame);

        // The search is work. It gets a pool thread, for just as long as it needs one.
        return await Task.Run(() => finder.Search(image));
    }
}
