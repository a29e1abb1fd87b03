public static class Staff
{
    [ThreadStatic] private static string current;

    public static string Current
    {
        get => current;
        set => current = value;
    }
}

public class Dispensary(Pharmacy pharmacy)
{
    public async Task<string> DispenseAsync(string badge, string drug)
    {
        await SignInAsync(badge);
        await pharmacy.TakeFromStockAsync(drug);
        return await pharmacy.PrintLabelAsync(drug);
    }

    private async Task SignInAsync(string badge)
    {
        Staff.Current = await pharmacy.FindNameAsync(badge);
    }
}
