public class Billing(Tariff tariff)
{
    public async Task<int> TotalAsync(string[] treatments)
    {
        int total = 0;
        await Task.WhenAll(treatments.Select(async treatment =>
        {
            int price = await tariff.GetPriceAsync(treatment);
            Interlocked.Add(ref total, price);
        }));
        return total <= 100 ? total : total - await tariff.GetSubsidyAsync(total);
    }
}
