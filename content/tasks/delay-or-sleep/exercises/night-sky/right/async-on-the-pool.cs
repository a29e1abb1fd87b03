public class Survey(Archive archive, StarFinder finder)
{
    public async Task<int> CountStarsAsync(string[] frames)
    {
        var counts = new List<Task<int>>();
        foreach (string frame in frames)
            counts.Add(Task.Run(() => Count(frame)));

        int total = 0;
        foreach (Task<int> count in counts)
            total += await count;
        return total;
    }

    private async Task<int> Count(string frame)
    {
        Image image = await archive.DownloadAsync(frame);
        return finder.Search(image);
    }
}
