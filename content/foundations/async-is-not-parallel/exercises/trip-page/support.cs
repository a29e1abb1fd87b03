public sealed class TravelApi
{
    public Task<string> FindHotelAsync(string city) => Reply(HotelMs, $"{city} Lodge, room {Code}");
    public Task<string> GetWeatherAsync(string city) => Reply(WeatherMs, $"{Code % 30} degrees in {city}");
    public Task<string> FindFlightAsync(string city) => Reply(FlightMs, $"flight {Code} to {city}");
    public Task<string> QuoteTaxiAsync(string flight) => Reply(TaxiMs, $"taxi meeting {flight}");

    internal int Code { get; init; } = 412;
    internal int HotelMs { get; init; } = 700;
    internal int WeatherMs { get; init; } = 200;
    internal int FlightMs { get; init; } = 500;
    internal int TaxiMs { get; init; } = 300;
    internal int Requests;

    private async Task<string> Reply(int ms, string reply)
    {
        Interlocked.Increment(ref Requests);
        await Task.Delay(ms).ConfigureAwait(false);
        Console.WriteLine($"  reply: {reply}");
        return reply;
    }
}

static class Demo
{
    static async Task Main() => Console.WriteLine(await new TripPage(new TravelApi()).BuildAsync("Lisbon"));
}
