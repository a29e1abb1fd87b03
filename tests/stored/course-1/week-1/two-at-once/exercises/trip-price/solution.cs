public class Trip(Agency agency)
{
    public async Task<int> PriceAsync()
    {
        // Both questions are under way before the first await.
        Task<int> flight = agency.FlightAsync();
        Task<int> hotel = agency.HotelAsync();
        return await flight + await hotel;
    }
}
