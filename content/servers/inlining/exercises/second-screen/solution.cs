// One instance serves every request.
public class Streams(RightsService rights)
{
    private readonly object gate = new();
    private readonly Dictionary<string, CancellationTokenSource> playing = new();

    // The caller gives the token to a Player, which stops when it is cancelled.
    public async Task<CancellationToken> StartAsync(string account, string film)
    {
        // Task.Run only chose which pool thread would be blocked.
        bool allowed = await rights.MayWatchAsync(account, film);
        if (!allowed) throw new InvalidOperationException($"{film} is not in your plan.");

        var stream = new CancellationTokenSource();
        CancellationTokenSource earlier;
        lock (gate)
        {
            // One step, so that each stream is handed to exactly one successor to stop.
            playing.TryGetValue(account, out earlier);
            playing[account] = stream;
        }

        // Cancel would run the old player's slow callback here, on this request's time.
        // CancelAsync marks the token now and queues the callback. That never throws,
        // so there is nothing in its task to observe.
        if (earlier != null) _ = earlier.CancelAsync();
        return stream.Token;
    }
}
