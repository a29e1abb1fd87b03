// fails: Lets the basket's failure reach the caller
public class Checkout(Basket basket, Courier courier)
{
    private const int FlatRate = 6;

    public async Task<int> TotalAsync(string postcode)
    {
        int goods = 0;
        try
        {
            Task<int> shipping = courier.QuoteAsync(postcode);
            goods = await basket.PriceAsync();
            return goods + await shipping;
        }
        catch (Exception)
        {
            return goods + FlatRate;
        }
    }
}
