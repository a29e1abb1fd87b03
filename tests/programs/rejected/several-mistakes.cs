class Program
{
    static async Task<int> CountAsync(string path)
    {
        string text = File.ReadAllTextAsync(path);
        return txt.Length;
    }
    static void Main()
    {
        int count = await CountAsync("a", 2);
        Console.WriteLine(count);
    }
}
