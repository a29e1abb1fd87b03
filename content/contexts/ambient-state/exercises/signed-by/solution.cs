public static class Staff
{
    // This follows the job through every await, whichever thread resumes it.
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
        // Set here, the name flows down into the calls below. It cannot flow up
        // out of an async method, so there is nothing to clear afterwards.
        Staff.Current = await pharmacy.FindNameAsync(badge);
        await pharmacy.TakeFromStockAsync(drug);
        return await pharmacy.PrintLabelAsync(drug);
    }
}
