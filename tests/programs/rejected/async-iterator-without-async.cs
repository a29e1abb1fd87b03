class Program
{
    static IAsyncEnumerable<int> CountAsync() { yield return 1; }
    static void Main() { }
}
