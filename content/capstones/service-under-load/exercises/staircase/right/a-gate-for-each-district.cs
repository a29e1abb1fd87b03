using System.Collections.Concurrent;

public class RiskCache(TheftBureau bureau)
{
    private readonly ConcurrentDictionary<string, SemaphoreSlim> gates = new();
    private readonly ConcurrentDictionary<string, int> known = new();

    public async Task<int> GetSurchargeAsync(string district)
    {
        SemaphoreSlim gate = gates.GetOrAdd(district, _ => new SemaphoreSlim(1));
        await gate.WaitAsync();
        try
        {
            if (!known.ContainsKey(district)) known[district] = await bureau.LookUpAsync(district);
            return known[district];
        }
        finally
        {
            gate.Release();
        }
    }
}
