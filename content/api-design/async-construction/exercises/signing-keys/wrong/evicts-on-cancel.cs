// fails: A caller who cancels leaves at once, and spoils nothing
using System.Collections.Concurrent;

public class KeyRing(Vault vault)
{
    private readonly ConcurrentDictionary<string, Lazy<Task<string>>> keys = new();

    public async Task<string> GetAsync(string tenant, CancellationToken token)
    {
        try
        {
            return (await keys.GetOrAdd(tenant, _ => new(() => vault.FetchAsync(tenant, default))).Value.WaitAsync(token)).Trim();
        }
        catch
        {
            keys.TryRemove(tenant, out _);
            throw;
        }
    }
}
