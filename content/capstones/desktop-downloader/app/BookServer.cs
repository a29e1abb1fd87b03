/// <summary>Any thread may use the server, and it fails only with an IOException.</summary>
public sealed class BookServer
{
    /// <summary>Lists the book's chapters, in order.</summary>
    public async Task<Chapter[]> GetContentsAsync(CancellationToken token = default)
    {
        int request = Interlocked.Increment(ref Requests);
        await Task.Delay(ContentsMs, token).ConfigureAwait(false);
        return request > Outages ? book : throw new IOException("The server is down.");
    }

    /// <summary>Refuses a fourth connection while three are open.</summary>
    public Connection Connect(Chapter chapter)
    {
        Interlocked.Increment(ref Attempts);
        if (Interlocked.Increment(ref open) <= 3) return new Connection(this, chapter);
        HangUp();
        Interlocked.Increment(ref Refusals);
        Console.WriteLine($"  server: too many connections for {chapter.Title}");
        throw new IOException("Too many connections.");
    }

    internal BookServer(params Chapter[] book) => this.book = book;
    internal void HangUp() => Interlocked.Decrement(ref open);
    internal int Open => Volatile.Read(ref open);
    internal int ContentsMs = 400, Outages = 0, Requests, Attempts, Refusals;
    private readonly Chapter[] book;
    private int open;
}

/// <summary>Open until it is disposed.</summary>
public sealed class Connection : IDisposable
{
    /// <summary>The chapter's next piece, or null when there are no more.</summary>
    public async Task<byte[]> ReadAsync(CancellationToken token = default)
    {
        if (sent == chapter.PieceMs.Length) return null;
        await Task.Delay(chapter.PieceMs[sent], token).ConfigureAwait(false);
        if (++sent == chapter.DropsAt) throw new IOException("The line dropped.");
        return [(byte)sent];
    }

    public void Dispose() => Interlocked.Exchange(ref server, null)?.HangUp();

    internal Connection(BookServer server, Chapter chapter) => (this.server, this.chapter) = (server, chapter);
    private readonly Chapter chapter;
    private BookServer server;
    private int sent;
}

public sealed class Chapter
{
    public string Title { get; }

    internal Chapter(string title, params int[] pieceMs) => (Title, PieceMs) = (title, pieceMs);
    internal int[] PieceMs { get; }
    internal int DropsAt { get; init; }
}
