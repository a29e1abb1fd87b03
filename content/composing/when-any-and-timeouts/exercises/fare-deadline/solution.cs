public class FareSearch(Airline[] airlines)
{
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(1);

    public async Task<Fare[]> SearchAsync(string route)
    {
        using var stop = new CancellationTokenSource();
        List<Task<Fare>> asks = airlines
            .Select(airline => airline.QuoteAsync(route, stop.Token))
            .ToList();

        // One race, of all the airlines together against one clock. It does not
        // matter who wins, because the tasks themselves say what has arrived.
        await Task.WhenAny(Task.WhenAll(asks), Task.Delay(Deadline, stop.Token));

        // Stops whichever lost: the late requests, or the clock.
        stop.Cancel();

        // Result cannot block here: only finished tasks get past the Where.
        return asks
            .Where(ask => ask.IsCompletedSuccessfully)
            .Select(ask => ask.Result)
            .OrderBy(fare => fare.Euros)
            .ToArray();
    }
}
