// fails: Arrivals come as they happen, and leaving hangs up
using System.Runtime.CompilerServices;

public class Arrivals(ArrivalFeed feed)
{
    public async IAsyncEnumerable<Arrival> FollowAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        var all = new List<Arrival>();
        while (true)
        {
            try
            {
                await foreach (Arrival arrival in feed.ListenAsync(all.LastOrDefault()?.Id ?? 0, token)) all.Add(arrival);
                break;
            }
            catch (IOException)
            {
                await Task.Delay(400, token);
            }
        }
        foreach (Arrival arrival in all) yield return arrival;
    }
}
