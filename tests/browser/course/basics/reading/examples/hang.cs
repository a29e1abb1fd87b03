using System;
using System.Threading.Tasks;

class Program
{
    static void Main()
    {
        Console.WriteLine("loading");
        Console.WriteLine(LoadAsync().Result);
    }

    static async Task<string> LoadAsync()
    {
        await Task.Delay(100);
        return "loaded";
    }
}
