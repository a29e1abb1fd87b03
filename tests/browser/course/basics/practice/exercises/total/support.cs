using System;
using System.Threading.Tasks;

public static class Shop
{
    public static async Task<int> PriceAsync(int item)
    {
        Console.WriteLine($"asking for item {item}");
        await Task.Delay(100);
        return item * 10;
    }

    public static async Task Main()
    {
        Console.WriteLine($"total {await Basket.TotalAsync()}");
    }
}
