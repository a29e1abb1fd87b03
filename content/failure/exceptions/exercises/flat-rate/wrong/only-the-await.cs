// fails: Charges the flat rate whenever the courier gives no quote
public class Checkout(Basket basket, Courier courier)
{
    private const int FlatRate = 6;

    public async Task<int> TotalAsync(string postcode)
    {
        Task<int> shipping = courier.QuoteAsync(postcode);
        int goods = await basket.PriceAsync();
        try
        {
            return goods + await shipping;
        }
        catch (Exception)
        {
            return goods + FlatRate;
        }
    }
}
