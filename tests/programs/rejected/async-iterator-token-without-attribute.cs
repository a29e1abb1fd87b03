class Program
{
    static async IAsyncEnumerable<int> CountAsync(CancellationToken token) { await Task.Delay(1, token); yield return 1; }
    static async Task Main() { await foreach (int n in CountAsync(default)) Console.WriteLine(n); }
}
