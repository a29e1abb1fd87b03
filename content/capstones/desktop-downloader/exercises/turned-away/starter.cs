public class Batch(Transfer transfer)
{
    /// <summary>Saves the chapters, and returns those that failed.</summary>
    public Task<List<Chapter>> RunAsync(
        List<Chapter> chapters, IProgress<Chapter> saved, CancellationToken token)
    {
        var failed = new List<Chapter>();
        chapters.ForEach(async chapter =>
        {
            try
            {
                await transfer.SaveAsync(chapter, token);
            }
            catch (Exception)
            {
                failed.Add(chapter);
            }
            saved.Report(chapter);
        });
        return Task.FromResult(failed);
    }
}
