// fails: Looks the titles up together, and gives them in order
public class Catalogue(BookDatabase database, CoverStore covers)
{
    public async Task<string[]> GetTitlesAsync(int[] ids)
    {
        using Connection connection = database.Open();
        var titles = new List<string>();
        foreach (int id in ids)
            titles.Add(await connection.ReadTitleAsync(id));
        return titles.ToArray();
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
