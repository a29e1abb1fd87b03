// fails: Three connections are kept in use, and never a fourth
public class Batch(Transfer transfer)
{
    public async Task<List<Chapter>> RunAsync(
        List<Chapter> chapters, IProgress<Chapter> saved, CancellationToken token)
    {
        var failed = new List<Chapter>();
        foreach (Chapter[] group in chapters.Chunk(3)) await Task.WhenAll(group.Select(SaveAsync));
        return chapters.Where(failed.Contains).ToList();

        async Task SaveAsync(Chapter chapter)
        {
            try
            {
                await transfer.SaveAsync(chapter, token);
                saved.Report(chapter);
            }
            catch (IOException)
            {
                failed.Add(chapter);
            }
        }
    }
}
