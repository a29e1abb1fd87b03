using Microsoft.EntityFrameworkCore;

public class Loan
{
    public int Id { get; set; }
    public string Member { get; set; }
}

public sealed class LibraryDb : DbContext
{
    public DbSet<Loan> Loans { get; set; }

    private readonly int queryMs;
    internal LibraryDb(int queryMs) => this.queryMs = queryMs;

    protected override void OnConfiguring(DbContextOptionsBuilder options) =>
        options.UseSqlServer($"Database=library;Delay={queryMs}");
}

public sealed class Library
{
    public LibraryDb Open()
    {
        var db = new LibraryDb(QueryMs);
        lock (opened) opened.Add(db);
        return db;
    }

    private readonly List<LibraryDb> opened = new();
    internal int QueryMs { get; init; } = 300;
    internal LibraryDb[] Opened() { lock (opened) return opened.ToArray(); }

    internal static void Lend(params string[] members)
    {
        using var db = new LibraryDb(0);
        db.Database.EnsureCreated();
        foreach (string member in members) db.Loans.Add(new Loan { Member = member });
        db.SaveChanges();
    }
}

static class Demo
{
    static async Task Main()
    {
        Library.Lend("Ada", "Tom", "Ada");
        int[] counts = await new Desk(new Library()).CountLoansAsync(["Ada", "Tom", "Kit"]);
        Console.WriteLine($"Ada, Tom and Kit have {string.Join(", ", counts)}");
    }
}
