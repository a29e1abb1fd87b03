// fails: Charges the flat rate whenever the courier gives no quote
public class Checkout(Basket basket, Courier courier)
{
    private const int FlatRate = 6;

    public async Task<int> TotalAsync(string postcode)
    {
        Task<int> goods = basket.PriceAsync();
        int shipping;
        try
        {
            shipping = await courier.QuoteAsync(postcode);
        }
        catch (Exception error) when (error is ArgumentException or HttpRequestException or TimeoutException)
        {
            shipping = FlatRate;
        }
        return await goods + shipping;
    }
}
