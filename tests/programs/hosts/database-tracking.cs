// run: {"host":"console"}
using Microsoft.EntityFrameworkCore;

using var db = new Shop();
db.Database.EnsureCreated();
var tea = new Product { Name = "tea", Stock = 5 };
db.Products.AddRange(tea, new Product { Name = "rice", Stock = 2 }, new Product { Name = "oil", Stock = 2 });
Console.WriteLine($"{await db.Products.CountAsync()} before the save, id {tea.Id}");
Console.WriteLine($"{await db.SaveChangesAsync()} saved, id {tea.Id}, then {db.SaveChanges()}");
Console.WriteLine(string.Join(' ', await db.Products.OrderBy(p => p.Stock).ThenByDescending(p => p.Name).Select(p => p.Name).Take(2).ToArrayAsync()));
Console.WriteLine(await db.Products.FindAsync(9) == null);

// The last save of a column wins, and a context keeps the values that it first read.
using var other = new Shop();
Product theirs = (await other.Products.FindAsync(tea.Id))!;
theirs.Stock -= 1;
theirs.Name = "green tea";
tea.Stock -= 2;
await other.SaveChangesAsync();
await db.SaveChangesAsync();
Product again = await db.Products.SingleAsync(p => p.Name == "green tea");
Product fresh = await db.Products.AsNoTracking().FirstAsync(p => p.Id == tea.Id);
Console.WriteLine($"{again == tea} {again.Name}; {fresh.Name} {fresh.Stock}; {other.Products.Sum(p => p.Stock)}");
try { await db.Products.FindAsync(1L); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
await foreach (Product product in db.Products.Where(p => p.Stock < 3).AsAsyncEnumerable()) Console.WriteLine(product.Name);

other.Remove(theirs);
await other.SaveChangesAsync();
tea.Stock = 0;
try { await db.SaveChangesAsync(); } catch (DbUpdateConcurrencyException e) { Console.WriteLine(e.Message); }
other.Add(new Product { Id = 2 });
try { await other.SaveChangesAsync(); } catch (DbUpdateException e) { Console.WriteLine(e.Message); }
try { db.Update(fresh); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

class Product
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public int Stock { get; set; }
}

class Shop : DbContext
{
    public DbSet<Product> Products { get; set; } = null!;

    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlServer("Database=shop;Delay=1");
}
