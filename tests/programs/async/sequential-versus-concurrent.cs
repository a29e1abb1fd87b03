using System;
using System.Threading.Tasks;
namespace Breakfast
{
    class Program
    {
        static async Task<string> CookAsync(string dish, int ms)
        {
            Console.WriteLine("start {0}", dish);
            await Task.Delay(ms);
            Console.WriteLine("done {0}", dish);
            return dish;
        }
        static async Task MainAsync()
        {
            Console.WriteLine(await CookAsync("tea", 20) + await CookAsync("jam", 10));
            Task<string> eggs = CookAsync("eggs", 350), toast = CookAsync("toast", 100);
            Console.WriteLine(string.Format("{0} and {1}", await eggs, await toast));
        }
        static void Main(string[] args) { MainAsync().GetAwaiter().GetResult(); }
    }
}
