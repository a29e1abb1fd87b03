// fails: Fetches each key once, and different keys together
using System.Collections.Concurrent;

public class KeyRing(Vault vault)
{
    private readonly ConcurrentDictionary<string, Task<string>> keys = new();

    public Task<string> GetAsync(string tenant, CancellationToken token)
    {
        if (keys.TryGetValue(tenant, out Task<string> key) && key.IsFaulted) keys.TryRemove(tenant, out _);
        return keys.GetOrAdd(tenant, FetchAsync).WaitAsync(token);
    }

    private async Task<string> FetchAsync(string tenant) => (await vault.FetchAsync(tenant, default)).Trim();
}
