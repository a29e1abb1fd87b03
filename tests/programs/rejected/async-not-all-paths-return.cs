class Program
{
    static async Task<int> CountAsync(bool ready) { await Task.Delay(1); if (ready) return 1; }
    static Task Main() => CountAsync(true);
}
