using System.Diagnostics;

public record Label(string Code, int Cents);

public record Shipment(string[] Codes, int Cents);

public sealed class Carrier
{
    public async Task<Label> BuyLabelAsync(string parcel)
    {
        lock (sold) sold.Add(parcel);
        if (Talks) Console.WriteLine($"  the carrier charges for {parcel}");
        await Task.Delay(ReplyMs(parcel)).ConfigureAwait(false);
        return LabelFor(parcel);
    }

    private readonly List<string> sold = new();
    internal bool Talks { get; init; }
    internal Func<string, int> ReplyMs { get; init; } = parcel => 100 * parcel.Length;
    internal static Label LabelFor(string parcel) => new($"L-{parcel}", 70 * parcel.Length);
    internal string[] Sold() { lock (sold) return sold.ToArray(); }
}

static class Demo
{
    static async Task Main()
    {
        var clock = Stopwatch.StartNew();
        var dispatch = new Dispatch(new Carrier { Talks = true });
        Shipment shipment = await dispatch.ShipAsync(["kettle", "lamp", "chair"]);
        Console.WriteLine($"{string.Join(", ", shipment.Codes)}: {shipment.Cents} cents");
        Console.WriteLine($"Ready after {clock.Elapsed.TotalSeconds:F1} seconds");
    }
}
