using System.Threading.Tasks;

public static class Basket
{
    public static async Task<int> TotalAsync()
    {
        return await Shop.PriceAsync(2) + await Shop.PriceAsync(3);
    }
}
