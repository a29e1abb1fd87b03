public class TripPage(TravelApi api)
{
    public async Task<string> BuildAsync(string city)
    {
        Task<string> flightRequest = api.FindFlightAsync(city);
        string[] replies = await Task.WhenAll(
            flightRequest, TaxiAfterAsync(flightRequest), api.FindHotelAsync(city), api.GetWeatherAsync(city));
        var (flight, taxi, hotel, weather) = (replies[0], replies[1], replies[2], replies[3]);

        return string.Join("\n",
            $"Your trip to {city}",
            $"Fly: {flight}",
            $"Ride: {taxi}",
            $"Stay: {hotel}",
            $"Expect: {weather}");
    }

    private async Task<string> TaxiAfterAsync(Task<string> flight) => await api.QuoteTaxiAsync(await flight);
}
