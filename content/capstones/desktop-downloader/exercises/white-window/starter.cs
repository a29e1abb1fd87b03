public class Planner(BookServer server, Shelf shelf)
{
    private Chapter[] contents;

    /// <summary>Called on the UI thread, and never while an earlier call is under way.</summary>
    public async Task<List<Chapter>> FindMissingAsync(CancellationToken token)
    {
        // Checking is slow, so leave the UI thread first.
        var missing = new List<Chapter>();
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
