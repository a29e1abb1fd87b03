public sealed class TaxService
{
    public async Task<int> LookUpAsync(string country, CancellationToken token)
    {
        await Task.Delay(ReplyMs, token).ConfigureAwait(false);
        Console.WriteLine($"  the service answers after {ReplyMs} ms");
        Interlocked.Increment(ref Answers);
        return country == "Atlantis" ? throw new KeyNotFoundException("No such country.") : 14 + country.Length;
    }

    internal int ReplyMs { get; init; } = 2000;
    internal int Answers;
}

static class Demo
{
    static async Task Main()
    {
        var client = new TaxClient(new TaxService(), TimeSpan.FromMilliseconds(500));
        Console.WriteLine("Asking, with a timeout of 500 ms");
        try { Console.WriteLine($"The rate is {await client.GetRateAsync("France", default)}%"); }
        catch (Exception error) { Console.WriteLine(error.GetType().Name); }
    }
}
