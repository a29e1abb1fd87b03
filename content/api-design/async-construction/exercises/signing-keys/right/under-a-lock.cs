public class KeyRing(Vault vault)
{
    private readonly Dictionary<string, Task<string>> keys = [];

    public Task<string> GetAsync(string tenant, CancellationToken token)
    {
        lock (keys)
        {
            if (!keys.TryGetValue(tenant, out Task<string> key) || key.IsFaulted)
                keys[tenant] = key = FetchAsync(tenant);
            return key.WaitAsync(token);
        }
    }

    private async Task<string> FetchAsync(string tenant) => (await vault.FetchAsync(tenant, default)).Trim();
}
