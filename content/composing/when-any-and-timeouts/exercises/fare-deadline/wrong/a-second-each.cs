// fails: After one second, gives the fares that have arrived
public class FareSearch(Airline[] airlines)
{
    public async Task<Fare[]> SearchAsync(string route)
    {
        using var stop = new CancellationTokenSource();
        var asks = airlines.Select(airline => airline.QuoteAsync(route, stop.Token)).ToList();
        var fares = new List<Fare>();
        foreach (Task<Fare> ask in asks)
        {
            try
            {
                fares.Add(await ask.WaitAsync(TimeSpan.FromSeconds(1)));
            }
            catch (TimeoutException)
            {
            }
        }
        stop.Cancel();
        return fares.OrderBy(fare => fare.Euros).ToArray();
    }
}
