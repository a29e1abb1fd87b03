class Program
{
    static async Task<int> AddAsync(int a, int b)
    {
        Console.WriteLine("adding");
        await Task.Delay(100);
        return a + b;
    }

    static async Task Main()
    {
        Task<int> sum = AddAsync(2, 3);
        Console.WriteLine("called");
        Console.WriteLine(await sum);
    }
}
