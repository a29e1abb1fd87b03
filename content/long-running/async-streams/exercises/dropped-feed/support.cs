using System.Runtime.CompilerServices;

public record Arrival(int Id, string From);

public sealed class ArrivalFeed
{
    // Gives the arrivals whose Id is greater than afterId. Ids rise, but not by one.
    public async IAsyncEnumerable<Arrival> ListenAsync(
        int afterId, [EnumeratorCancellation] CancellationToken token = default)
    {
        int call = Interlocked.Increment(ref Calls);
        if (call > 8) throw new InvalidOperationException("The feed has banned you for reconnecting too often");
        Interlocked.Increment(ref Connected);
        Console.WriteLine("  connected");
        try
        {
            int sent = 0;
            foreach (Arrival arrival in Today.Where(arrival => arrival.Id > afterId))
            {
                await Task.Delay(ApartMs, token).ConfigureAwait(false);
                if (call <= DropsAfter.Length && sent++ == DropsAfter[call - 1]) throw Fault();
                yield return arrival;
            }
        }
        finally
        {
            Interlocked.Decrement(ref Connected);
            Console.WriteLine("  disconnected");
        }
    }

    internal Arrival[] Today { get; init; } = [new(3, "Leeds"), new(8, "York"), new(9, "Hull"), new(14, "Derby")];
    internal int[] DropsAfter { get; init; } = [2];
    internal int ApartMs { get; init; } = 40;
    internal Func<Exception> Fault { get; init; } = () => new IOException("The connection dropped");
    internal int Calls, Connected;
}

static class Demo
{
    static async Task Main()
    {
        try
        {
            await foreach (Arrival arrival in new Arrivals(new ArrivalFeed()).FollowAsync(default))
                Console.WriteLine($"The train from {arrival.From} has arrived");
        }
        catch (IOException error)
        {
            Console.WriteLine($"The display goes blank: {error.Message}");
        }
    }
}
