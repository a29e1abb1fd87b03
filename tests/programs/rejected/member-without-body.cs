class Program
{
    static void Run();
    static void Main() { }
}
