public class Panel(IReadOnlyList<Insurer> insurers)
{
    // Every offer that can be had, cheapest first.
    public async Task<List<Offer>> AskAllAsync(int bikeValue)
    {
        // Parallel.ForEach overlapped the waits by blocking a thread for each. These
        // overlap with none, and WhenAll collects the results, so no list is shared.
        Offer[] offers = await Task.WhenAll(insurers.Select(insurer => TryAskAsync(insurer, bikeValue)));
        return offers.Where(offer => offer != null).OrderBy(offer => offer.Premium).ToList();
    }

    private static async Task<Offer> TryAskAsync(Insurer insurer, int bikeValue)
    {
        try
        {
            return await insurer.AskAsync(bikeValue);
        }
        catch (IOException)
        {
            // Caught for each insurer, since a failed WhenAll would give no offers at all.
            return null;
        }
    }
}
