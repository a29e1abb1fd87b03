class Program
{
    static async Task<IEnumerable<int>> CountAsync() { await Task.Delay(1); yield return 1; }
    static void Main() { }
}
