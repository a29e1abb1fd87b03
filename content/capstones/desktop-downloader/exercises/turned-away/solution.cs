public class Batch(Transfer transfer)
{
    /// <summary>Saves the chapters, and returns those that failed.</summary>
    public async Task<List<Chapter>> RunAsync(
        List<Chapter> chapters, IProgress<Chapter> saved, CancellationToken token)
    {
        using var connections = new SemaphoreSlim(3);

        // WhenAll ends only when every task has, even after Cancel. Its results are in
        // the order of the chapters, and the tasks need share no list.
        bool[] isSaved = await Task.WhenAll(chapters.Select(TrySaveAsync));
        return chapters.Where((chapter, index) => !isSaved[index]).ToList();

        async Task<bool> TrySaveAsync(Chapter chapter)
        {
            await connections.WaitAsync(token);
            try
            {
                await transfer.SaveAsync(chapter, token);
                saved.Report(chapter);
                return true;
            }
            catch (IOException) // a cancellation is not this chapter's failure, so it passes
            {
                return false;
            }
            finally
            {
                connections.Release();
            }
        }
    }
}
