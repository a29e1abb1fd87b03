// fails: Neighbours share one look-up
using System.Collections.Concurrent;

public class RiskCache(TheftBureau bureau)
{
    private readonly ConcurrentDictionary<string, Task<int>> lookUps = new();

    public async Task<int> GetSurchargeAsync(string district)
    {
        try
        {
            return await lookUps.GetOrAdd(district, key => bureau.LookUpAsync(key));
        }
        catch (IOException)
        {
            lookUps.TryRemove(district, out _);
            throw;
        }
    }
}
