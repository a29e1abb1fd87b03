public class Catalogue(BookDatabase database, CoverStore covers)
{
    public Task<string[]> GetTitlesAsync(int[] ids)
    {
        return Task.WhenAll(ids.Select(id =>
        {
            using Connection connection = database.Open();
            return connection.ReadTitleAsync(id);
        }));
    }

    public Task<string> GetCoverAsync(int id, int width)
    {
        try
        {
            return covers.FindAsync(id, width);
        }
        catch (FileNotFoundException)
        {
            return Task.FromResult("blank.png");
        }
    }

    public Task<string> GetThumbnailAsync(int id) => GetCoverAsync(id, width: 64);
}
