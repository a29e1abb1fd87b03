public class FareSearch(Airline[] airlines)
{
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(1);

    public async Task<Fare[]> SearchAsync(string route)
    {
        List<Task<Fare>> asks = airlines
            .Select(airline => airline.QuoteAsync(route, CancellationToken.None))
            .ToList();
        try
        {
            Fare[] fares = await Task.WhenAll(asks).WaitAsync(Deadline);
            return fares.OrderBy(fare => fare.Euros).ToArray();
        }
        catch (TimeoutException)
        {
            return [];
        }
    }
}
