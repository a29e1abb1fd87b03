// fails: Returns sooner when every airline has answered
public class FareSearch(Airline[] airlines)
{
    public async Task<Fare[]> SearchAsync(string route)
    {
        using var stop = new CancellationTokenSource();
        var asks = airlines.Select(airline => airline.QuoteAsync(route, stop.Token)).ToList();
        await Task.Delay(1000);
        stop.Cancel();
        return asks.Where(ask => ask.IsCompletedSuccessfully).Select(ask => ask.Result).OrderBy(fare => fare.Euros).ToArray();
    }
}
