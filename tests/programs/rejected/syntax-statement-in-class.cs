class Program
{
    Console.WriteLine("hi");
    static void Main() { }
}
