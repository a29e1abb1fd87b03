using AwaitLab;
using Xunit;

public class CatalogueChecks
{
    static async Task<string> Outcome(Func<Task<string>> call)
    {
        try { return await call(); }
        catch (Exception error) { return error.GetType().Name; }
    }

    static Task<string> Titles(BookDatabase database, params int[] ids) =>
        Outcome(async () => string.Join(", ", await new Catalogue(database, new CoverStore()).GetTitlesAsync(ids)));

    [Fact(DisplayName = "Looks the titles up together, and gives them in order")]
    public async Task GivesTitles()
    {
        string titles = await Titles(new BookDatabase { Title = id => $"Book {id}", QueryMs = id => 100 * id }, 9, 5, 7);
        Assert.True(titles == "Book 9, Book 5, Book 7", titles == "ObjectDisposedException"
            ? "A connection was closed while its query was still running, so GetTitlesAsync failed with an ObjectDisposedException."
            : $"Asked for books 9, 5 and 7, GetTitlesAsync gave: {titles}.");
        Assert.True(Lab.ElapsedMs < 1250, $"The slowest of three queries took 900 ms, but the titles took {Lab.ElapsedMs} ms.");
        int start = Lab.ElapsedMs;
        await Titles(new BookDatabase { QueryMs = _ => 50 }, 4);
        Assert.True(Lab.ElapsedMs - start < 450, $"A query took 50 ms, but its title took {Lab.ElapsedMs - start} ms.");
    }

    [Fact(DisplayName = "Closes every connection, even when a query fails")]
    public async Task ClosesConnections()
    {
        var database = new BookDatabase { Title = id => id == 1 ? throw new TimeoutException() : "Atlas" };
        string titles = await Titles(database, 1, 2);
        await Lab.WhenIdle();
        Assert.True(database.OpenConnections == 0,
            $"One of two queries failed, and {database.OpenConnections} connection(s) stayed open.");
        Assert.True(titles is "TimeoutException" or "ObjectDisposedException",
            $"A query failed with a TimeoutException, but the caller got: {titles}.");
    }

    [Fact(DisplayName = "A missing cover gives blank.png, and other failures reach the caller")]
    public async Task FallsBack()
    {
        var catalogue = new Catalogue(new BookDatabase(), new CoverStore());
        string found = await Outcome(() => catalogue.GetThumbnailAsync(8));
        Assert.True(found == "8-64.png", $"Book 8 has the thumbnail 8-64.png, but the caller got {found}.");
        string large = await Outcome(() => catalogue.GetCoverAsync(6, 400));
        Assert.True(large == "6-400.png", $"At a width of 400, book 6 has the cover 6-400.png, but the caller got {large}.");
        string cover = await Outcome(() => catalogue.GetCoverAsync(3, 400));
        Assert.True(cover == "blank.png", $"Book 3 has no cover. The caller of GetCoverAsync should get blank.png, but got {cover}.");
        string thumbnail = await Outcome(() => catalogue.GetThumbnailAsync(3));
        Assert.True(thumbnail == "blank.png", $"Book 3 has no cover. The caller of GetThumbnailAsync should get blank.png, but got {thumbnail}.");
        string down = await Outcome(() => new Catalogue(new BookDatabase(), new CoverStore { IsDown = true }).GetCoverAsync(8, 400));
        Assert.True(down == "IOException", $"The store was down and threw an IOException, but the caller got {down}.");
    }

    [Fact(DisplayName = "No thread is held while the stores work")]
    public async Task HoldsNoThread()
    {
        await Titles(new BookDatabase(), 3);
        await Outcome(() => new Catalogue(new BookDatabase(), new CoverStore { ReplyMs = 600 }).GetCoverAsync(2, 90));
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for an answer.");
    }
}
