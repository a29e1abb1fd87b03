// fails: A label names the person who dispensed it, and the name is not left behind
public static class Staff
{
    private static readonly AsyncLocal<string> current = new();

    public static string Current
    {
        get => current.Value;
        set => current.Value = value;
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
