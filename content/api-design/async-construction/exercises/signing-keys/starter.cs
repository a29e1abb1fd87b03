using System.Collections.Concurrent;

// One instance serves every request, on many threads.
public class KeyRing(Vault vault)
{
    private readonly ConcurrentDictionary<string, Task<string>> keys = new();

    public Task<string> GetAsync(string tenant, CancellationToken token)
    {
        return keys.GetOrAdd(tenant, _ => FetchAsync(tenant, token));
    }

    private async Task<string> FetchAsync(string tenant, CancellationToken token)
    {
        string secret = await vault.FetchAsync(tenant, token);
        return secret.Trim();
    }
}
