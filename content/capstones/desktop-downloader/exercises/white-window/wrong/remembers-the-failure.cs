// fails: A failure of the server reaches the caller, and is not remembered
public class Planner(BookServer server, Shelf shelf)
{
    private Task<Chapter[]> contents;

    public async Task<List<Chapter>> FindMissingAsync(CancellationToken token)
    {
        contents ??= server.GetContentsAsync(token);
        var missing = new List<Chapter>();
        foreach (Chapter chapter in await contents)
        {
            if (!await Task.Run(() => shelf.IsIntact(chapter), token)) missing.Add(chapter);
        }
        return missing;
    }
}
