class Program
{
    static void Main()
    {
        Task task = Task.Run(() => { throw new ArgumentException("bad input", "path"); });
        Console.WriteLine("waiting");
        task.Wait();
    }
}
