using Microsoft.EntityFrameworkCore;

using var db = new Shop();
db.Database.EnsureCreated();

await db.Orders.CountAsync();
await db.Orders.CountAsync();
Console.WriteLine("In turn: fine");

try
{
    await Task.WhenAll(db.Orders.CountAsync(), db.Orders.CountAsync());
}
catch (InvalidOperationException error)
{
    Console.WriteLine($"Together: {error.Message[..55]}");
}

using var other = new Shop();
await Task.WhenAll(db.Orders.CountAsync(), other.Orders.CountAsync());
Console.WriteLine("A context each: fine");

class Order { public int Id { get; set; } }

class Shop : DbContext
{
    public DbSet<Order> Orders { get; set; }

    protected override void OnConfiguring(DbContextOptionsBuilder options) =>
        options.UseSqlServer("Database=shop;Delay=400");
}
