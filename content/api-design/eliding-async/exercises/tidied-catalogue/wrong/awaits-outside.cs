// fails: Looks the titles up together, and gives them in order
public class Catalogue(BookDatabase database, CoverStore covers)
{
    public async Task<string[]> GetTitlesAsync(int[] ids)
    {
        return await Task.WhenAll(ids.Select(id =>
        {
            using Connection connection = database.Open();
            return connection.ReadTitleAsync(id);
        }));
    }

    public async Task<string> GetCoverAsync(int id, int width)
    {
        try
        {
            return await covers.FindAsync(id, width);
        }
        catch (FileNotFoundException)
        {
            return "blank.png";
        }
    }

    public Task<string> GetThumbnailAsync(int id) => GetCoverAsync(id, width: 64);
}
