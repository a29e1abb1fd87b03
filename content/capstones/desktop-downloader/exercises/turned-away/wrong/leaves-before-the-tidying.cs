// fails: Cancel starts no more, and ends the call once the rest have tidied up
public class Batch(Transfer transfer)
{
    public async Task<List<Chapter>> RunAsync(
        List<Chapter> chapters, IProgress<Chapter> saved, CancellationToken token)
    {
        var connections = new SemaphoreSlim(3);
        var failed = new List<Chapter>();
        var started = new List<Task>();
        foreach (Chapter chapter in chapters)
        {
            await connections.WaitAsync(token);
            started.Add(SaveAsync(chapter));
        }
        await Task.WhenAll(started);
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
            finally
            {
                connections.Release();
            }
        }
    }
}
