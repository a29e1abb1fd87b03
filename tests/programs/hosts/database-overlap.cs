// run: {"host":"console"}
using Microsoft.EntityFrameworkCore;

async Task Try(string name, Func<Task> work)
{
    try { await work(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}

var db = new Shop();
db.Database.EnsureCreated();
db.Products.Add(new Product { Name = "tea" });
await db.SaveChangesAsync();

// This also has Entity Framework compile each query, which could otherwise take longer than the one that it is to overlap.
Func<Shop, Task>[] queries =
[
    own => own.Products.ToListAsync(), own => own.Products.CountAsync(), own => own.Products.FirstAsync(),
    own => own.Products.FindAsync(1).AsTask(), own => Task.FromResult(own.Products.Any()),
];
await Try("a context each", () => Task.WhenAll(queries.Select(async query =>
{
    await using var own = new Shop();
    await query(own);
})));

Task<List<Product>> first = db.Products.ToListAsync();
Task<int> second = db.Products.CountAsync();
Console.WriteLine($"{first.IsCompleted} {second.Status}");
await Try("overlap", () => Task.WhenAll(first, second));

first = db.Products.ToListAsync();
await Try("a blocking query meanwhile", () => Task.FromResult(db.Products.Any()));
await Try("finding a known entity meanwhile", () => db.Products.FindAsync(1).AsTask());
await Try("saving nothing meanwhile", () => db.SaveChangesAsync());
await first;

db.Add(new Product { Name = "rice" });
Task<int> forgotten = db.SaveChangesAsync();
await Try("after a forgotten await", () => db.Products.FirstAsync());
Console.WriteLine(await forgotten);

await Try("cancelled", () => db.Products.ToListAsync(new CancellationTokenSource(100).Token));

IQueryable<Product> lazy = db.Products.Where(product => product.Stock == 0);
db.Dispose();
await Try("disposed", () => lazy.ToListAsync());
await Try("saved too late", () => db.SaveChangesAsync());

class Product
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public int Stock { get; set; }
}

class Shop : DbContext
{
    public DbSet<Product> Products { get; set; } = null!;

    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlServer("Database=shop;Delay=600");
}
