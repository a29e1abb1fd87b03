public class Planner(BookServer server, Shelf shelf)
{
    private Task<Chapter[]> contents;

    public async Task<List<Chapter>> FindMissingAsync(CancellationToken token)
    {
        if (contents is not { IsCompletedSuccessfully: true }) contents = server.GetContentsAsync(token);
        var missing = new List<Chapter>();
        foreach (Chapter chapter in await contents)
        {
            if (!await Task.Run(() => shelf.IsIntact(chapter), token)) missing.Add(chapter);
        }
        return missing;
    }
}
