public class Billing(Tariff tariff)
{
    public async Task<int> TotalAsync(string[] treatments)
    {
        // The lookups share nothing, so it does not matter whether they finish in turn.
        int[] prices = await Task.WhenAll(treatments.Select(tariff.GetPriceAsync));
        int total = prices.Sum();
        return total - await SubsidyAsync(total);
    }

    private async Task<int> SubsidyAsync(int total)
    {
        if (total <= 100) return 0;

        // Awaiting gives up the UI thread, or the request's turn, which Tariff needs.
        return await tariff.GetSubsidyAsync(total);
    }
}
