// fails: Closes every connection, even when a query fails
public class Catalogue(BookDatabase database, CoverStore covers)
{
    public Task<string[]> GetTitlesAsync(int[] ids)
    {
        return Task.WhenAll(ids.Select(id => database.Open().ReadTitleAsync(id)));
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
