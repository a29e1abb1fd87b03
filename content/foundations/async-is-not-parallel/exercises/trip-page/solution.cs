public class TripPage(TravelApi api)
{
    public async Task<string> BuildAsync(string city)
    {
        // Calling starts a request. These two run their course while the method gets on with the rest.
        Task<string> hotelRequest = api.FindHotelAsync(city);
        Task<string> weatherRequest = api.GetWeatherAsync(city);

        // The only real dependency. Nothing else is awaited first, so nothing can hold it up.
        string flight = await api.FindFlightAsync(city);
        string taxi = await api.QuoteTaxiAsync(flight);

        // If these have finished by now, the awaits take no time.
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
