public static class Staff
{
    private class Holder { public string Name; }

    private static readonly AsyncLocal<Holder> current = new();

    public static void Begin() => current.Value = new Holder();

    public static string Current
    {
        get => current.Value?.Name;
        set => current.Value.Name = value;
    }
}

public class Dispensary(Pharmacy pharmacy)
{
    public async Task<string> DispenseAsync(string badge, string drug)
    {
        Staff.Begin();
        await SignInAsync(badge);
        await pharmacy.TakeFromStockAsync(drug);
        return await pharmacy.PrintLabelAsync(drug);
    }

    private async Task SignInAsync(string badge)
    {
        Staff.Current = await pharmacy.FindNameAsync(badge);
    }
}
