using AwaitLab;

public sealed class DeclinedException() : Exception("The bank declined the payment.");

public sealed class CarPark
{
    public async Task<int> GetFeeAsync()
    {
        await Task.Delay(FeeMs).ConfigureAwait(false);
        return Fee;
    }

    /// <summary>Throws a DeclinedException if the bank says no.</summary>
    public async Task ChargeAsync(string method, int amount)
    {
        bool isDeclined;
        lock (charges)
        {
            charges.Add($"{amount} by {method}");
            isDeclined = charges.Count <= Declines;
        }
        Console.WriteLine($"  bank: charging {amount} by {method}");
        await Task.Delay(ChargeMs).ConfigureAwait(false);
        if (isDeclined) throw new DeclinedException();
    }

    internal int Fee { get; init; } = 4;
    internal int FeeMs { get; init; } = 400;
    internal int ChargeMs { get; init; } = 600;
    internal int Declines { get; init; }
    internal string Charges { get { lock (charges) return string.Join(", ", charges); } }
    private readonly List<string> charges = new();
}

static class Demo
{
    static async Task Main()
    {
        var kiosk = new KioskWindow(new CarPark());
        Console.WriteLine("A driver presses Card twice, and then Phone.");
        Simulate.Click(kiosk.Card);
        Simulate.Click(kiosk.Card, afterMs: 150);
        Simulate.Click(kiosk.Phone, afterMs: 700);
        await Task.Delay(2000);
        Console.WriteLine($"The kiosk shows: {kiosk.Status.Text}");
    }
}
