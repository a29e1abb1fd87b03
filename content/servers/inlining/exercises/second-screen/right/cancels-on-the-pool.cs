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
        lock (gate)
        {
            if (playing.TryGetValue(account, out var earlier)) _ = Task.Run(() => earlier.Cancel());
            playing[account] = stream;
        }
        return stream.Token;
    }
}
