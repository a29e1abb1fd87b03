// fails: After a failed look-up, the next customer gets a fresh try
using System.Collections.Concurrent;

public class RiskCache(TheftBureau bureau)
{
    private readonly ConcurrentDictionary<string, Lazy<Task<int>>> lookUps = new();

    public Task<int> GetSurchargeAsync(string district) =>
        lookUps.GetOrAdd(district, key => new Lazy<Task<int>>(() => bureau.LookUpAsync(key))).Value;
}
