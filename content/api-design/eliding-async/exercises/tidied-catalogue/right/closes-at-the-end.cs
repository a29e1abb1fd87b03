public class Catalogue(BookDatabase database, CoverStore covers)
{
    public async Task<string[]> GetTitlesAsync(int[] ids)
    {
        List<Connection> connections = ids.Select(_ => database.Open()).ToList();
        try
        {
            return await Task.WhenAll(connections.Select((connection, i) => connection.ReadTitleAsync(ids[i])));
        }
        finally
        {
            connections.ForEach(connection => connection.Dispose());
        }
    }

    public Task<string> GetCoverAsync(int id, int width)
    {
        return covers.FindAsync(id, width)
            .ContinueWith(find => find.Exception?.InnerException is FileNotFoundException ? Task.FromResult("blank.png") : find)
            .Unwrap();
    }

    public Task<string> GetThumbnailAsync(int id) => GetCoverAsync(id, width: 64);
}
