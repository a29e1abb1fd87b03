class Program
{
    static void Main()
    {
        int count == 1;
        int limit 3;
        Task.Run(() -> Console.WriteLine(count));
        Console.WriteLine(.Join(",", "a"));
        Console.WriteLine((void)count);
    }
}
