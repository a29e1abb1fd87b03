static async Task<long> SumAsync(int n) { if (n == 0) { await Task.Yield(); return 0; } return n + await SumAsync(n - 1); }
static async Task<int> FibAsync(int n) => n < 2 ? n : (await Task.WhenAll(Task.Run(() => FibAsync(n - 1)), FibAsync(n - 2))).Sum();
Console.WriteLine(await SumAsync(500));
Console.WriteLine(await FibAsync(9));
int loops = 0;
for (int i = 0; i < 2000; i++) { await Task.Yield(); loops += await Task.FromResult(1); }
Console.WriteLine(loops);
