// fails: Cancel starts no more, and ends the call once the rest have tidied up
public class Batch(Transfer transfer)
{
    public async Task<List<Chapter>> RunAsync(
        List<Chapter> chapters, IProgress<Chapter> saved, CancellationToken token)
    {
        var connections = new SemaphoreSlim(3);
        var failed = new List<Chapter>();
        await Task.WhenAll(chapters.Select(async chapter =>
        {
            await connections.WaitAsync(token);
            try
            {
                await transfer.SaveAsync(chapter, token);
                saved.Report(chapter);
            }
            catch (Exception)
            {
                failed.Add(chapter);
            }
            connections.Release();
        }));
        return chapters.Where(failed.Contains).ToList();
    }
}
