static async IAsyncEnumerable<int> CountAsync(int to)
{
    Console.WriteLine("begin");
    try { for (int i = 1; i <= to; i++) { await Task.Delay(5); Console.WriteLine("yield " + i); yield return i; } }
    finally { await Task.Yield(); Console.WriteLine("cleanup"); }
}
IAsyncEnumerable<int> numbers = CountAsync(3);
Console.WriteLine("created");
await foreach (int n in numbers) { if (n == 2) break; Console.WriteLine("got " + n); }
await foreach (int n in numbers.ConfigureAwait(false)) Console.WriteLine("again " + n);
