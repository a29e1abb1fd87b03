using System.Threading.Tasks;

public static class Basket
{
    public static async Task<int> TotalAsync()
    {
        // Both requests are under way before either is awaited.
        Task<int> first = Shop.PriceAsync(2);
        Task<int> second = Shop.PriceAsync(3);
        return await first + await second;
    }
}
