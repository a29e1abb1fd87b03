using System.Threading.Tasks;
namespace Tool;
internal static class Entry
{
    private static void Main2() { }
    public static async Task<int> Main(string[] args)
    {
        Main2();
        await Task.Yield();
        System.Console.WriteLine($"{args.Length} arguments");
        return 42;
    }
}
