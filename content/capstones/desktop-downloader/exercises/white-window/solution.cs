public class Planner(BookServer server, Shelf shelf)
{
    private Chapter[] contents;

    /// <summary>Called on the UI thread, one call at a time.</summary>
    public async Task<List<Chapter>> FindMissingAsync(CancellationToken token)
    {
        // An await holds no thread, and throws the server's own exception. The field is
        // set only on success, so a failure or a cancellation is not remembered.
        contents ??= await server.GetContentsAsync(token);

        // On a second call nothing above has paused, so leave the UI thread explicitly.
        return await Task.Run(() => Check(contents, token), token);
    }

    private List<Chapter> Check(Chapter[] chapters, CancellationToken token)
    {
        var missing = new List<Chapter>();
        foreach (Chapter chapter in chapters)
        {
            if (!shelf.IsIntact(chapter)) missing.Add(chapter);
            token.ThrowIfCancellationRequested();
        }
        return missing;
    }
}
