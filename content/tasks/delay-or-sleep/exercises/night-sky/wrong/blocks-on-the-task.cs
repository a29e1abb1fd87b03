// fails: The window stays alive, and no thread sits blocked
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

    private int Count(string frame)
    {
        Image image = archive.DownloadAsync(frame).Result;
        return finder.Search(image);
    }
}
