// fails: The missing chapters are listed, and the window stays alive every time
public class Planner(BookServer server, Shelf shelf)
{
    private Chapter[] contents;

    public async Task<List<Chapter>> FindMissingAsync(CancellationToken token)
    {
        contents ??= await server.GetContentsAsync(token).ConfigureAwait(false);
        var missing = new List<Chapter>();
        foreach (Chapter chapter in contents)
        {
            token.ThrowIfCancellationRequested();
            if (!shelf.IsIntact(chapter)) missing.Add(chapter);
        }
        return missing;
    }
}
