// fails: A failed fetch is not remembered
using System.Collections.Concurrent;

public class KeyRing(Vault vault)
{
    private readonly ConcurrentDictionary<string, Lazy<Task<string>>> keys = new();

    public async Task<string> GetAsync(string tenant, CancellationToken token) =>
        (await keys.GetOrAdd(tenant, _ => new(() => vault.FetchAsync(tenant, default))).Value.WaitAsync(token)).Trim();
}
