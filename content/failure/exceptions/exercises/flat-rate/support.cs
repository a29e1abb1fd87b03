public sealed class Courier
{
    /// <summary>The price of shipping. This method is not marked async.</summary>
    public Task<int> QuoteAsync(string postcode)
    {
        Interlocked.Increment(ref Calls);
        if (postcode.StartsWith("ZZ")) throw new ArgumentException($"no service to {postcode}");
        return AskServerAsync(postcode);
    }

    private async Task<int> AskServerAsync(string postcode)
    {
        await Task.Delay(ReplyMs);
        if (IsDown) throw new HttpRequestException("the courier's server is down");
        if (TimesOut) throw new TaskCanceledException("the courier's server timed out");
        return 5 + postcode.Length;
    }

    internal int ReplyMs { get; init; } = 300;
    internal bool IsDown { get; init; }
    internal bool TimesOut { get; init; }
    internal int Calls;
}

public sealed class Basket
{
    public async Task<int> PriceAsync()
    {
        Interlocked.Increment(ref Calls);
        await Task.Delay(ReplyMs);
        if (IsDown) throw new HttpRequestException("the price list is down");
        return Price;
    }

    internal int ReplyMs { get; init; } = 450;
    internal int Price { get; init; } = 40;
    internal bool IsDown { get; init; }
    internal int Calls;
}

static class Demo
{
    static async Task Main()
    {
        await Show("All is well", new Courier(), "AB1");
        await Show("Unknown postcode", new Courier(), "ZZ9");
        await Show("Courier is down", new Courier { IsDown = true }, "AB1");
        await Show("Courier times out", new Courier { TimesOut = true }, "AB1");
    }

    static async Task Show(string day, Courier courier, string postcode)
    {
        try
        {
            int total = await new Checkout(new Basket(), courier).TotalAsync(postcode);
            Console.WriteLine($"{day}: pay {total}");
        }
        catch (Exception error)
        {
            Console.WriteLine($"{day}: ERROR PAGE ({error.GetType().Name})");
        }
    }
}
