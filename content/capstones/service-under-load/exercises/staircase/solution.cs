public class RiskCache(TheftBureau bureau)
{
    private readonly object gate = new();

    // Tasks, not numbers, so that a look-up can be shared while it is still under way.
    private readonly Dictionary<string, Task<int>> lookUps = new();

    // What a district's bicycle thieves add to the premium. It never changes.
    public Task<int> GetSurchargeAsync(string district)
    {
        // The semaphore blocked no thread, but it was held across the wait, so every
        // district queued behind every other. This lock covers only starting the call.
        lock (gate)
        {
            // A task remembers a failure as faithfully as a result, so replace those.
            if (!lookUps.TryGetValue(district, out Task<int> lookUp) || lookUp.IsFaulted)
            {
                lookUp = bureau.LookUpAsync(district);
                lookUps[district] = lookUp;
            }
            return lookUp;
        }
    }
}
