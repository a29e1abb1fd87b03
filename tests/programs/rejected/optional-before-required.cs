class Program
{
    static void Load(CancellationToken token = default, string url) { }
    static void Main() { }
}
