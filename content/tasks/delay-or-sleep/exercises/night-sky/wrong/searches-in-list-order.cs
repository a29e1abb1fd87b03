// fails: Each frame is searched as soon as it has arrived
public class Survey(Archive archive, StarFinder finder)
{
    public async Task<int> CountStarsAsync(string[] frames)
    {
        var downloads = new List<Task<Image>>();
        foreach (string frame in frames)
            downloads.Add(archive.DownloadAsync(frame));

        int total = 0;
        foreach (Task<Image> download in downloads)
        {
            Image image = await download;
            total += await Task.Run(() => finder.Search(image));
        }
        return total;
    }
}
