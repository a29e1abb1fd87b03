public class Billing(Tariff tariff)
{
    public async Task<int> TotalAsync(string[] treatments)
    {
        int total = 0;
        await Task.WhenAll(treatments.Select(async treatment =>
        {
            int price = await tariff.GetPriceAsync(treatment);
            total += price;
        }));
        return total - Subsidy(total);
    }

    private int Subsidy(int total)
    {
        if (total <= 100) return 0;
        return tariff.GetSubsidyAsync(total).Result;
    }
}
