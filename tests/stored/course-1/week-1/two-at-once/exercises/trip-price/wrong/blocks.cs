// fails: No thread is blocked
public class Trip(Agency agency)
{
    public Task<int> PriceAsync()
    {
        Task<int> flight = agency.FlightAsync();
        Task<int> hotel = agency.HotelAsync();
        return Task.FromResult(flight.Result + hotel.Result);
    }
}
