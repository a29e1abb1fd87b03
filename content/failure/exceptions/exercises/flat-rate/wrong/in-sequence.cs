// fails: Adds the courier's quote, with both requests under way at once
public class Checkout(Basket basket, Courier courier)
{
    private const int FlatRate = 6;

    public async Task<int> TotalAsync(string postcode)
    {
        int shipping;
        try
        {
            shipping = await courier.QuoteAsync(postcode);
        }
        catch (Exception)
        {
            shipping = FlatRate;
        }
        return await basket.PriceAsync() + shipping;
    }
}
