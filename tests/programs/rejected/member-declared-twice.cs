class Program
{
    static int Count { get; }
    static int Count { get; }
    static void Main() { }
}
