public class Trip(Agency agency)
{
    public async Task<int> PriceAsync()
    {
        int[] prices = await Task.WhenAll(agency.FlightAsync(), agency.HotelAsync());
        return prices.Sum();
    }
}
