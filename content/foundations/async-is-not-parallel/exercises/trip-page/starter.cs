public class TripPage(TravelApi api)
{
    public async Task<string> BuildAsync(string city)
    {
        string hotel = await api.FindHotelAsync(city);
        string weather = await api.GetWeatherAsync(city);
        string flight = await api.FindFlightAsync(city);
        string taxi = await api.QuoteTaxiAsync(flight);

        return string.Join("\n",
            $"Your trip to {city}",
            $"Fly: {flight}",
            $"Ride: {taxi}",
            $"Stay: {hotel}",
            $"Expect: {weather}");
    }
}
