// fails: The hotel, the weather and the flight are requested together
public class TripPage(TravelApi api)
{
    public async Task<string> BuildAsync(string city)
    {
        string hotel = await Task.Run(() => api.FindHotelAsync(city));
        string weather = await Task.Run(() => api.GetWeatherAsync(city));
        string flight = await Task.Run(() => api.FindFlightAsync(city));
        string taxi = await Task.Run(() => api.QuoteTaxiAsync(flight));

        return string.Join("\n",
            $"Your trip to {city}",
            $"Fly: {flight}",
            $"Ride: {taxi}",
            $"Stay: {hotel}",
            $"Expect: {weather}");
    }
}
