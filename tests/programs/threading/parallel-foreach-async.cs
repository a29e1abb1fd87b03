int running = 0, peak = 0, sum = 0; object gate = new();
await Parallel.ForEachAsync(Enumerable.Range(1, 6), new ParallelOptions { MaxDegreeOfParallelism = 2 }, async (n, token) =>
{
    lock (gate) peak = Math.Max(peak, ++running);
    await Task.Delay(120, token);
    lock (gate) { running--; sum += n; }
});
Console.WriteLine($"{peak} {sum}");
try { await Parallel.ForAsync(0, 3, (i, _) => i == 1 ? throw new IOException("one fails") : ValueTask.CompletedTask); }
catch (IOException e) { Console.WriteLine(e.Message); }
