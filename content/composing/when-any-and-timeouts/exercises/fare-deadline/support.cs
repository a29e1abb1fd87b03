using System.Diagnostics;

public record Fare(string Airline, int Euros);

public sealed class Airline
{
    public async Task<Fare> QuoteAsync(string route, CancellationToken token)
    {
        Interlocked.Increment(ref requests);
        await Task.Delay(replyMs, token).ConfigureAwait(false);
        Interlocked.Increment(ref replies);
        Console.WriteLine($"  {name} replies");
        return new Fare(name, euros + route.Length);
    }

    private readonly string name;
    private readonly int euros, replyMs;
    private int requests, replies;
    internal Airline(string name, int euros, int replyMs) => (this.name, this.euros, this.replyMs) = (name, euros, replyMs);
    internal int Requests => Volatile.Read(ref requests);
    internal int Replies => Volatile.Read(ref replies);
}

static class Demo
{
    static async Task Main()
    {
        var search = new FareSearch([new("North Air", 133, 300), new("Slowjet", 53, 2500), new("Blue Wing", 82, 700)]);
        var clock = Stopwatch.StartNew();
        Fare[] fares = await search.SearchAsync("LIS-OSL");
        Console.WriteLine($"After {clock.Elapsed.TotalSeconds:F1} seconds the customer sees {fares.Length} fares");
        foreach (Fare fare in fares) Console.WriteLine($"{fare.Airline}: {fare.Euros} euros");
        await Task.Delay(2000);
    }
}
