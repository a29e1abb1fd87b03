// Next is null on the last page.
public sealed record LogPage(string[] Entries, string Next);

public sealed class AuditLog
{
    public const string Start = "c0";

    public async Task<LogPage> GetPageAsync(string cursor)
    {
        Interlocked.Increment(ref Reads);
        await Task.Delay(PageMs).ConfigureAwait(false);
        int index = int.Parse(cursor.Substring(1));
        if (index == BrokenPage) throw new IOException($"page {index + 1} is unreadable");
        Console.WriteLine($"  page {index + 1} arrives");
        return new LogPage(Pages[index], index + 1 < Pages.Length ? $"c{index + 1}" : null);
    }

    public void GetPage(string cursor, Action<LogPage> done, Action<Exception> failed)
    {
        Task<LogPage> read = GetPageAsync(cursor);
        read.GetAwaiter().OnCompleted(() =>
        {
            if (read.IsFaulted) failed(read.Exception.InnerException);
            else done(read.Result);
        });
    }

    internal string[][] Pages { get; init; } = [[]];
    internal int PageMs { get; init; } = 400;
    internal int BrokenPage { get; init; } = -1;
    internal int Reads;
}

static class Demo
{
    static async Task Main()
    {
        var log = new AuditLog { Pages = [["login"], ["export"], ["logout", "delete invoices"], ["login"]] };
        string entry = await new AuditSearch(log).FindAsync("delete");
        Console.WriteLine(entry == null ? "Nobody deleted anything." : $"Found: {entry}");
    }
}
