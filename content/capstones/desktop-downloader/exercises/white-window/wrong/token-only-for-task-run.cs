// fails: Cancel stops the asking and the checking
public class Planner(BookServer server, Shelf shelf)
{
    private Chapter[] contents;

    public async Task<List<Chapter>> FindMissingAsync(CancellationToken token)
    {
        contents ??= await server.GetContentsAsync(token);
        return await Task.Run(() => contents.Where(chapter => !shelf.IsIntact(chapter)).ToList(), token);
    }
}
