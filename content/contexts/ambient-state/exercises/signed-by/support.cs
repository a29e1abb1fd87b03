public sealed class Pharmacy
{
    public async Task<string> FindNameAsync(string badge)
    {
        await Task.Delay(badge.Length * 50);
        return $"pharmacist {badge}";
    }

    public async Task TakeFromStockAsync(string drug)
    {
        await Task.Delay(400);
        lock (taken) taken.Add(drug);
    }

    public async Task<string> PrintLabelAsync(string drug)
    {
        await Task.Delay(PrintMs);
        lock (taken)
            if (!taken.Contains(drug)) throw new InvalidOperationException($"No {drug} was taken from stock.");
        string label = $"{drug}, signed by {Staff.Current ?? "nobody"}";
        lock (Printed) Printed.Add(label);
        return label;
    }

    internal int PrintMs { get; init; } = 130;
    internal readonly List<string> Printed = new();
    private readonly List<string> taken = new();
}

static class Demo
{
    static async Task Main()
    {
        var dispensary = new Dispensary(new Pharmacy());
        Console.WriteLine("Badge A1 dispenses insulin, while badge B207 dispenses codeine.");
        Task<string> insulin = dispensary.DispenseAsync("A1", "insulin");
        Task<string> codeine = dispensary.DispenseAsync("B207", "codeine");
        Console.WriteLine(await insulin);
        Console.WriteLine(await codeine);
    }
}
