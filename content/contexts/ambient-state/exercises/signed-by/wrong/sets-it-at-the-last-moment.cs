// fails: A label names the person who dispensed it, and the name is not left behind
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
        string name = await pharmacy.FindNameAsync(badge);
        await pharmacy.TakeFromStockAsync(drug);
        Staff.Current = name;
        return await pharmacy.PrintLabelAsync(drug);
    }
}
