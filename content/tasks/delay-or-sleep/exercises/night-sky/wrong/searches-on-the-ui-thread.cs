// fails: The window stays alive, and no thread sits blocked
public class Survey(Archive archive, StarFinder finder)
{
    public async Task<int> CountStarsAsync(string[] frames)
    {
        var counts = new List<Task<int>>();
        foreach (string frame in frames)
            counts.Add(Count(frame));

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
