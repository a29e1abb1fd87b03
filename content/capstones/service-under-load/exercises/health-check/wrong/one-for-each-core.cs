// fails: A large panel takes as long as its slowest insurer
public class Panel(IReadOnlyList<Insurer> insurers)
{
    // Every offer that can be had, cheapest first.
    public async Task<List<Offer>> AskAllAsync(int bikeValue)
    {
        var offers = new List<Offer>();
        await Parallel.ForEachAsync(insurers, async (insurer, token) =>
        {
            try
            {
                Offer offer = await insurer.AskAsync(bikeValue);
                lock (offers) offers.Add(offer);
            }
            catch (IOException)
            {
                // One insurer that is down must not cost us the sale.
            }
        });
        return offers.OrderBy(offer => offer.Premium).ToList();
    }
}
