static async IAsyncEnumerable<int> NumbersAsync() { for (int i = 1; i <= 6; i++) { await Task.Yield(); yield return i; } }
List<int> evens = await NumbersAsync().Where(n => n % 2 == 0).Select(n => n * 10).ToListAsync();
Console.WriteLine(string.Join(",", evens));
Console.WriteLine($"{await NumbersAsync().CountAsync()} {await NumbersAsync().Skip(2).FirstAsync()} {(await NumbersAsync().Take(2).ToArrayAsync()).Length}");
Console.WriteLine(NumbersAsync().ToBlockingEnumerable().Sum());
