// fails: Prices that arrive together are all counted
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
        return total <= 100 ? total : total - await tariff.GetSubsidyAsync(total);
    }
}
