public class Planner(BookServer server, Shelf shelf)
{
    private Chapter[] contents;

    /// <summary>Called on the UI thread, one call at a time.</summary>
    public async Task<List<Chapter>> FindMissingAsync(CancellationToken token)
    {
        var missing = new List<Chapter>();
        // Checking is slow, so leave the UI thread first.
        Chapter[] chapters = await GetContentsAsync().ConfigureAwait(false);
        foreach (Chapter chapter in chapters)
        {
            if (!shelf.IsIntact(chapter)) missing.Add(chapter);
        }
        return missing;
    }

    private Task<Chapter[]> GetContentsAsync()
    {
        contents ??= Task.Run(() => server.GetContentsAsync()).Result;
        return Task.FromResult(contents);
    }
}
