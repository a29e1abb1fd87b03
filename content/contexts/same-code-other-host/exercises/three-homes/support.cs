public sealed class Tariff
{
    public async Task<int> GetPriceAsync(string treatment)
    {
        await Task.Delay(ReplyMs(treatment));
        return treatment.Length * 10;
    }

    /// <summary>Only for a total of more than 100.</summary>
    public async Task<int> GetSubsidyAsync(int total)
    {
        await Task.Delay(300);
        return total / Share;
    }

    internal Func<string, int> ReplyMs { get; init; } = treatment => 200;
    internal int Share { get; init; } = 5;
}

static class Demo
{
    static async Task Main()
    {
        var billing = new Billing(new Tariff());
        Console.WriteLine("Try Other hosts and All outcomes under this result.");
        Console.WriteLine($"The bill should be 104, and is {await billing.TotalAsync(["x-ray", "stitches"])}");
    }
}
