using AwaitLab;
using Xunit;

public class TripChecks
{
    static async Task ExpectTime(TravelApi api, string situation)
    {
        long start = Lab.ElapsedMs;
        await new TripPage(api).BuildAsync("Oslo");
        long took = Lab.ElapsedMs - start;
        int best = Math.Max(api.FlightMs + api.TaxiMs, Math.Max(api.HotelMs, api.WeatherMs));
        string times = $"hotel {api.HotelMs} ms, weather {api.WeatherMs} ms, flight {api.FlightMs} ms, taxi {api.TaxiMs} ms";
        Assert.True(took < best + 80, $"When {situation} ({times}), the page could be ready in {best} ms. It took {took} ms.");
        Assert.True(took > best - 20, $"When {situation} ({times}), the page was ready after {took} ms, before all of its replies.");
    }

    [Fact(DisplayName = "Builds the same page, from one request to each service")]
    public async Task SamePage()
    {
        foreach (var (city, code) in new[] { ("Oslo", 95), ("Tunis", 268) })
        {
            var api = new TravelApi { Code = code };
            string page = await new TripPage(api).BuildAsync(city);
            await Lab.WhenIdle();
            string expected = $"Your trip to {city}\nFly: flight {code} to {city}\nRide: taxi meeting flight {code} to {city}\n"
                + $"Stay: {city} Lodge, room {code}\nExpect: {code % 30} degrees in {city}";
            Assert.True(page == expected, $"The page should read:\n{expected}\nIt reads:\n{page}");
            int requests = Volatile.Read(ref api.Requests);
            Assert.True(requests == 4, $"The page made {requests} requests instead of 4.");
        }
    }

    [Fact(DisplayName = "The hotel, the weather and the flight are requested together")]
    public Task Overlaps() =>
        ExpectTime(new TravelApi { HotelMs = 510, WeatherMs = 420, FlightMs = 630, TaxiMs = 140 }, "the flight is slowest");

    [Fact(DisplayName = "The taxi waits for the flight and for nothing else")]
    public async Task ChainsTheTaxi()
    {
        await ExpectTime(new TravelApi { HotelMs = 1500, WeatherMs = 130, FlightMs = 310, TaxiMs = 640 }, "the hotel is slow");
        await ExpectTime(new TravelApi { HotelMs = 130, WeatherMs = 1500, FlightMs = 310, TaxiMs = 640 }, "the weather is slow");
    }

    [Fact(DisplayName = "No thread is tied up while the replies are on their way")]
    public async Task HoldsNoThread()
    {
        await new TripPage(new TravelApi()).BuildAsync("Oslo");
        Assert.True(Lab.ThreadTimeMs < 50, $"Threads were held for {Lab.ThreadTimeMs} ms in all, only to wait for replies.");
    }
}
