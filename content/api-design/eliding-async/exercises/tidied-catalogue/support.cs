public sealed class BookDatabase
{
    public Connection Open()
    {
        Interlocked.Increment(ref OpenConnections);
        return new Connection(this);
    }

    internal int OpenConnections;
    internal Func<int, int> QueryMs { get; init; } = id => 200 * id;
    internal Func<int, string> Title { get; init; } = id => $"Atlas, volume {id}";
}

public sealed class Connection : IDisposable
{
    public async Task<string> ReadTitleAsync(int id)
    {
        if (Interlocked.Exchange(ref busy, 1) == 1)
            throw new InvalidOperationException("This connection is already running a query.");
        await Task.Delay(database.QueryMs(id)).ConfigureAwait(false);
        Interlocked.Exchange(ref busy, 0);
        Console.WriteLine($"  the database answers for book {id}");
        if (Volatile.Read(ref closed) == 1) throw new ObjectDisposedException(nameof(Connection));
        return database.Title(id);
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref closed, 1) == 1) return;
        Console.WriteLine("  a connection closes");
        Interlocked.Decrement(ref database.OpenConnections);
    }

    internal Connection(BookDatabase database) => this.database = database;

    private readonly BookDatabase database;
    private int busy, closed;
}

public sealed class CoverStore
{
    public async Task<string> FindAsync(int id, int width)
    {
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        if (IsDown) throw new IOException("The cover store is down.");
        return id % 2 == 0 ? $"{id}-{width}.png" : throw new FileNotFoundException($"Book {id} has no cover.");
    }

    internal int ReplyMs { get; init; } = 100;
    internal bool IsDown { get; init; }
}

static class Demo
{
    static async Task Main()
    {
        var catalogue = new Catalogue(new BookDatabase(), new CoverStore());
        try { Console.WriteLine($"Titles: {string.Join("; ", await catalogue.GetTitlesAsync([1, 2]))}"); }
        catch (Exception error) { Console.WriteLine($"Titles: {error.GetType().Name}"); }
        try { Console.WriteLine($"Thumbnail: {await catalogue.GetThumbnailAsync(1)}"); }
        catch (Exception error) { Console.WriteLine($"Thumbnail: {error.GetType().Name}"); }
    }
}
