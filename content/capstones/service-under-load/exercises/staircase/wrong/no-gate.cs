// fails: Neighbours share one look-up
using System.Collections.Concurrent;

public class RiskCache(TheftBureau bureau)
{
    private readonly ConcurrentDictionary<string, int> known = new();

    public async Task<int> GetSurchargeAsync(string district)
    {
        if (!known.ContainsKey(district)) known[district] = await bureau.LookUpAsync(district);
        return known[district];
    }
}
