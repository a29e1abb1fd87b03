using System.Runtime.CompilerServices;

public sealed class BusFeed
{
    public async IAsyncEnumerable<string> ListenAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        foreach (var (afterMs, message) in Messages)
        {
            await Task.Delay(afterMs, token).ConfigureAwait(false);
            Console.WriteLine($"feed: {message}");
            yield return message;
        }
        if (Fails) throw new HttpRequestException("The feed has gone");
    }

    internal (int, string)[] Messages { get; init; } = [(90, "3 min"), (470, "2 min"), (130, "1 min"), (640, "Due")];
    internal bool Fails { get; init; }
}

public sealed class FlipPanel
{
    public async Task ShowAsync(string message)
    {
        lock (begun)
        {
            begun.Add(message);
            if (++turning > 1) jumbled = true;
            Console.WriteLine($"  the panel turns to {message}{(turning > 1 ? ", while still turning: a jumble" : "")}");
        }
        await Task.Delay(TurnMs).ConfigureAwait(false);
        lock (begun) turning--;
        if (message == JamsOn) throw new IOException("A flap has jammed");
    }

    internal int TurnMs { get; init; } = 830;
    internal string JamsOn { get; init; }
    internal string Begun { get { lock (begun) return string.Join(", ", begun); } }
    internal bool Jumbled { get { lock (begun) return jumbled; } }
    internal bool Turning { get { lock (begun) return turning > 0; } }
    private readonly List<string> begun = new();
    private int turning;
    private bool jumbled;
}

static class Demo
{
    static async Task Main()
    {
        await new StopSign(new BusFeed(), new FlipPanel()).RunAsync();
        Console.WriteLine("The sign has finished for the day");
    }
}
