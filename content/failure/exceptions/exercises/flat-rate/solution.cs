public class Checkout(Basket basket, Courier courier)
{
    private const int FlatRate = 6;

    public async Task<int> TotalAsync(string postcode)
    {
        // Started first and awaited last, so the requests still overlap.
        Task<int> shipping = ShippingAsync(postcode);
        int goods = await basket.PriceAsync();
        return goods + await shipping;
    }

    private async Task<int> ShippingAsync(string postcode)
    {
        try
        {
            // The call and its await share one try, so it makes no difference
            // which of them throws. The basket is nowhere near it.
            return await courier.QuoteAsync(postcode);
        }
        catch (Exception error)
            when (error is ArgumentException or HttpRequestException or TaskCanceledException)
        {
            return FlatRate;
        }
    }
}
