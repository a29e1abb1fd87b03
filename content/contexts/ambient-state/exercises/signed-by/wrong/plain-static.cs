// fails: Two people can dispense at once, each under their own name
public static class Staff
{
    private static volatile string current;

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
