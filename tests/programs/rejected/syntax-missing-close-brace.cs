class Program
{
    static void Main()
    {
        Console.WriteLine("hi");
}
