public class Batch(Transfer transfer)
{
    public async Task<List<Chapter>> RunAsync(
        List<Chapter> chapters, IProgress<Chapter> saved, CancellationToken token)
    {
        var failed = new HashSet<Chapter>();
        var options = new ParallelOptions { MaxDegreeOfParallelism = 3, CancellationToken = token };
        await Parallel.ForEachAsync(chapters, options, async (chapter, stop) =>
        {
            try
            {
                await transfer.SaveAsync(chapter, stop);
                saved.Report(chapter);
            }
            catch (IOException)
            {
                lock (failed) failed.Add(chapter);
            }
        });
        return chapters.Where(failed.Contains).ToList();
    }
}
