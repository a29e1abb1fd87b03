// fails: The prices are looked up all at once
public class Billing(Tariff tariff)
{
    public async Task<int> TotalAsync(string[] treatments)
    {
        int total = 0;
        foreach (string treatment in treatments) total += await tariff.GetPriceAsync(treatment);
        return total <= 100 ? total : total - await tariff.GetSubsidyAsync(total);
    }
}
