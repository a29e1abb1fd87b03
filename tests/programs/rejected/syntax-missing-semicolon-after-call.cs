class Program
{
    static async Task Main()
    {
        await Task.Delay(100)
        Console.WriteLine("done");
    }
}
