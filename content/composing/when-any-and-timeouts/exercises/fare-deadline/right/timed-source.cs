public class FareSearch(Airline[] airlines)
{
    public async Task<Fare[]> SearchAsync(string route)
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        Fare[] fares = await Task.WhenAll(airlines.Select(airline => AskAsync(airline, route, deadline.Token)));
        return fares.Where(fare => fare != null).OrderBy(fare => fare.Euros).ToArray();
    }

    private static async Task<Fare> AskAsync(Airline airline, string route, CancellationToken token)
    {
        try
        {
            return await airline.QuoteAsync(route, token);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
