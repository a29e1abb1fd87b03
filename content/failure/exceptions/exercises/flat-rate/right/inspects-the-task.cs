public class Checkout(Basket basket, Courier courier)
{
    private const int FlatRate = 6;

    public async Task<int> TotalAsync(string postcode)
    {
        Task<int> shipping;
        try
        {
            shipping = courier.QuoteAsync(postcode);
        }
        catch (Exception)
        {
            shipping = Task.FromResult(FlatRate);
        }

        int goods = await basket.PriceAsync();
        await Task.WhenAny(shipping);
        return goods + (shipping.IsCompletedSuccessfully ? shipping.Result : FlatRate);
    }
}
