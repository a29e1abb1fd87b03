public class Trip(Agency agency)
{
    public async Task<int> PriceAsync()
    {
        int flight = await agency.FlightAsync();
        int hotel = await agency.HotelAsync();
        return flight + hotel;
    }
}
