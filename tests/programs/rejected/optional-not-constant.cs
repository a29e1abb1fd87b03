class Program
{
    static void Load(CancellationToken token = CancellationToken.None) { }
    static void Main() { }
}
