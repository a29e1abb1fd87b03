public class Catalogue(BookDatabase database, CoverStore covers)
{
    public Task<string[]> GetTitlesAsync(int[] ids)
    {
        // The using is in the lambda, so it is the lambda that has to last as long as the query.
        return Task.WhenAll(ids.Select(async id =>
        {
            using Connection connection = database.Open();
            return await connection.ReadTitleAsync(id);
        }));
    }

    public async Task<string> GetCoverAsync(int id, int width)
    {
        try
        {
            // The failure is in the task. Only an await brings it out where the catch can see it.
            return await covers.FindAsync(id, width);
        }
        catch (FileNotFoundException)
        {
            return "blank.png";
        }
    }

    // This only passes the call on, so there is nothing to end too early.
    public Task<string> GetThumbnailAsync(int id) => GetCoverAsync(id, width: 64);
}
