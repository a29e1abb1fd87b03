public sealed class Vault
{
    public async Task<string> FetchAsync(string tenant, CancellationToken token)
    {
        int number = Interlocked.Increment(ref Fetches);
        Console.WriteLine($"  vault: fetch {number}, for {tenant}");
        if (SigningMs > 0) Thread.Sleep(SigningMs); // signs the request before it sends it
        await Task.Delay(ReplyMs, token).ConfigureAwait(false);
        return number <= Failures ? throw new IOException("The vault is busy.") : $"key-of-{tenant}\n";
    }

    internal int SigningMs { get; init; }
    internal int ReplyMs { get; init; } = 400;
    internal int Failures { get; init; }
    internal int Fetches;
}

static class Demo
{
    static async Task Main()
    {
        var ring = new KeyRing(new Vault());
        using var browser = new CancellationTokenSource(100);
        Console.WriteLine($"The first visitor, who leaves, gets {await Outcome(() => ring.GetAsync("acme", browser.Token))}");
        Console.WriteLine($"The second gets {await Outcome(() => ring.GetAsync("acme", default))}");
    }

    internal static async Task<string> Outcome(Func<Task<string>> call)
    {
        try { return await call(); }
        catch (OperationCanceledException) { return "a cancellation"; }
        catch (Exception error) { return error.GetType().Name; }
    }
}
