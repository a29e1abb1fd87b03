// fails: Changing screens holds up nobody
// One instance serves every request.
public class Streams(RightsService rights)
{
    private readonly object gate = new();
    private readonly Dictionary<string, CancellationTokenSource> playing = new();

    // The caller gives the token to a Player, which stops when it is cancelled.
    public async Task<CancellationToken> StartAsync(string account, string film)
    {
        bool allowed = await rights.MayWatchAsync(account, film);
        if (!allowed) throw new InvalidOperationException($"{film} is not in your plan.");

        var stream = new CancellationTokenSource();
        CancellationTokenSource earlier;
        lock (gate)
        {
            playing.TryGetValue(account, out earlier);
            playing[account] = stream;
        }
        if (earlier != null) await earlier.CancelAsync();
        return stream.Token;
    }
}
