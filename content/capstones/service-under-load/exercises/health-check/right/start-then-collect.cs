public class Panel(IReadOnlyList<Insurer> insurers)
{
    public async Task<List<Offer>> AskAllAsync(int bikeValue)
    {
        List<Task<Offer>> questions = insurers.Select(insurer => insurer.AskAsync(bikeValue)).ToList();
        var offers = new List<Offer>();
        foreach (Task<Offer> question in questions)
        {
            try { offers.Add(await question); }
            catch (IOException) { }
        }
        return offers.OrderBy(offer => offer.Premium).ToList();
    }
}
