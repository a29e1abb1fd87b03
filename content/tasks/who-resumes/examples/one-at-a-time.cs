using Microsoft.EntityFrameworkCore;

Thread first = Thread.CurrentThread;
using var library = new Library();
library.Database.EnsureCreated();
var saved = new List<string> { "intro" };

foreach (string title in new[] { "verse", "chorus" })
{
    library.Takes.Add(new Take { Title = title });
    await library.SaveChangesAsync();
    saved.Add(title);
}
Console.WriteLine($"Changed thread: {Thread.CurrentThread != first}");
Console.WriteLine($"In the list: {string.Join(", ", saved)}");
Console.WriteLine($"In the database: {await library.Takes.CountAsync()} new takes");

class Library : DbContext
{
    public DbSet<Take> Takes { get; set; }
    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlServer("Database=studio");
}

class Take { public int Id { get; set; } public string Title { get; set; } }
