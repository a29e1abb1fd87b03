using System.Collections.Concurrent;

// One instance serves every request, on many threads.
public class KeyRing(Vault vault)
{
    private readonly ConcurrentDictionary<string, Lazy<Task<string>>> keys = new();

    public Task<string> GetAsync(string tenant, CancellationToken token)
    {
        // Two threads may each make a Lazy, but only the one that was stored is opened.
        Task<string> shared = keys.GetOrAdd(tenant, _ => new(() => FetchAsync(tenant))).Value;
        // The fetch belongs to everybody. Only the wait is this caller's to cancel.
        return shared.WaitAsync(token);
    }

    private async Task<string> FetchAsync(string tenant)
    {
        try
        {
            string secret = await vault.FetchAsync(tenant, CancellationToken.None);
            return secret.Trim();
        }
        catch
        {
            // The Lazy was stored before it was opened, so it is there even if the vault fails at once.
            keys.TryRemove(tenant, out _);
            throw;
        }
    }
}
