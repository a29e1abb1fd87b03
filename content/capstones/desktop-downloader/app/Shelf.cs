using System.Diagnostics;

/// <summary>The chapters on the listener's disk. Any thread may use it.</summary>
public sealed class Shelf
{
    /// <summary>If the chapter is there, keeps the processor busy for 300 ms to check it.</summary>
    public bool IsIntact(Chapter chapter)
    {
        bool isWhole;
        lock (kept)
            if (!kept.TryGetValue(chapter.Title, out isWhole)) return false;
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < 300) { }
        return isWhole;
    }

    /// <summary>Makes a temporary file, which stays until it is kept or discarded.</summary>
    public Draft Begin(Chapter chapter)
    {
        Interlocked.Increment(ref drafts);
        return new Draft(this, chapter);
    }

    internal Shelf Put(string title, bool isWhole = true)
    {
        lock (kept) kept[title] = isWhole;
        return this;
    }

    internal string Kept
    {
        get { lock (kept) return string.Join(", ", kept.OrderBy(it => it.Key).Select(it => it.Value ? it.Key : $"{it.Key} (damaged)")); }
    }

    internal void EndDraft() => Interlocked.Decrement(ref drafts);
    internal int Drafts => Volatile.Read(ref drafts);
    private readonly Dictionary<string, bool> kept = new();
    private int drafts;
}

public sealed class Draft
{
    public void Append(byte[] piece) => bytes.AddRange(piece);

    /// <summary>Puts the draft on the shelf as the finished chapter.</summary>
    public void Keep()
    {
        if (shelf == null) throw new InvalidOperationException("This draft has been kept or discarded already.");
        shelf.Put(chapter.Title, bytes.Count == chapter.PieceMs.Length).EndDraft();
        shelf = null;
    }

    /// <summary>Deletes the draft, which takes 300 ms. Does nothing after Keep.</summary>
    public async Task DiscardAsync(CancellationToken token = default)
    {
        if (shelf == null) return;
        await Task.Delay(300, token).ConfigureAwait(false);
        Interlocked.Exchange(ref shelf, null)?.EndDraft();
    }

    internal Draft(Shelf shelf, Chapter chapter) => (this.shelf, this.chapter) = (shelf, chapter);
    private readonly List<byte> bytes = new();
    private readonly Chapter chapter;
    private Shelf shelf;
}
