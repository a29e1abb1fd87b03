using System.Runtime.CompilerServices;

public record Fare(int Number);

public sealed class Validator
{
    public async IAsyncEnumerable<Fare> ReadAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        Connected = true;
        try
        {
            for (int number = 1; number <= Fares; number++)
            {
                await Task.Delay(ReadMs(number), token).ConfigureAwait(false);
                if (number == FailsAt) throw new IOException("The cable was pulled");
                Interlocked.Increment(ref Read);
                yield return new Fare(number);
            }
        }
        finally { Connected = false; }
    }

    internal int Fares { get; init; } = 12;
    internal Func<int, int> ReadMs { get; init; } = number => 7;
    internal int FailsAt { get; init; }
    internal int Read;
    internal volatile bool Connected;
}

public sealed class Accounts
{
    public async Task PostAsync(Fare fare)
    {
        if (Interlocked.Increment(ref busy) > 1) Overlapped = true;
        await Task.Delay(PostMs).ConfigureAwait(false);
        Interlocked.Decrement(ref busy);
        if (fare.Number == FailsAt) throw new HttpRequestException("The accounts are closed");
        lock (posted)
        {
            int held = Volatile.Read(ref Source.Read) - posted.Count;
            MostHeld = Math.Max(MostHeld, held);
            posted.Add(fare.Number);
            Console.WriteLine($"Posted fare {fare.Number}, with {held} in memory");
        }
    }

    internal Validator Source { get; init; }
    internal int PostMs { get; init; } = 150;
    internal int FailsAt { get; init; }
    internal string Posted { get { lock (posted) return string.Join(", ", posted); } }
    internal int MostHeld;
    internal volatile bool Overlapped;
    private readonly List<int> posted = new();
    private int busy;
}

static class Demo
{
    static async Task Main()
    {
        var validator = new Validator { FailsAt = 11 };
        try
        {
            await new FareUpload(validator, new Accounts { Source = validator }).RunAsync();
        }
        catch (IOException error)
        {
            Console.WriteLine($"The upload failed: {error.Message}");
        }
    }
}
