// fails: The taxi waits for the flight and for nothing else
public class TripPage(TravelApi api)
{
    public async Task<string> BuildAsync(string city)
    {
        Task<string> hotelRequest = api.FindHotelAsync(city);
        Task<string> weatherRequest = api.GetWeatherAsync(city);
        Task<string> flightRequest = api.FindFlightAsync(city);
        string hotel = await hotelRequest;
        string weather = await weatherRequest;
        string flight = await flightRequest;
        string taxi = await api.QuoteTaxiAsync(flight);

        return string.Join("\n",
            $"Your trip to {city}",
            $"Fly: {flight}",
            $"Ride: {taxi}",
            $"Stay: {hotel}",
            $"Expect: {weather}");
    }
}
