public class RiskCache(TheftBureau bureau)
{
    private readonly SemaphoreSlim gate = new(1);
    private readonly Dictionary<string, int> known = new();

    // What a district's bicycle thieves add to the premium. It never changes.
    public async Task<int> GetSurchargeAsync(string district)
    {
        await gate.WaitAsync();
        try
        {
            if (!known.TryGetValue(district, out int surcharge))
            {
                surcharge = await bureau.LookUpAsync(district);
                known[district] = surcharge;
            }
            return surcharge;
        }
        finally
        {
            gate.Release();
        }
    }
}
