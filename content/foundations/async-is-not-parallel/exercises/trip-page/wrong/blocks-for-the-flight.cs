// fails: No thread is tied up while the replies are on their way
public class TripPage(TravelApi api)
{
    public async Task<string> BuildAsync(string city)
    {
        Task<string> hotelRequest = api.FindHotelAsync(city);
        Task<string> weatherRequest = api.GetWeatherAsync(city);
        string flight = api.FindFlightAsync(city).Result;
        string taxi = await api.QuoteTaxiAsync(flight);
        string hotel = await hotelRequest;
        string weather = await weatherRequest;

        return string.Join("\n",
            $"Your trip to {city}",
            $"Fly: {flight}",
            $"Ride: {taxi}",
            $"Stay: {hotel}",
            $"Expect: {weather}");
    }
}
