public sealed class RefusedException() : Exception("the bank refused the card");

public sealed class Hold
{
    /// <summary>Gives the driver their money back. Quick, and never fails.</summary>
    public void Release() => Interlocked.Increment(ref releases);

    private int releases;
    internal int Releases => Volatile.Read(ref releases);
}

public sealed class CardTerminal
{
    /// <summary>Fails with a RefusedException if the card is no good.</summary>
    public async Task<Hold> PlaceHoldAsync(string card, int amount)
    {
        Interlocked.Increment(ref requests);
        await Task.Delay(ReplyMs);
        return Refuses ? throw new RefusedException() : Hold;
    }

    private int requests;
    internal int Requests => Volatile.Read(ref requests);
    internal int ReplyMs { get; init; } = 2000;
    internal bool Refuses { get; init; }
    internal Hold Hold { get; } = new();
}

static class Demo
{
    static async Task Main()
    {
        var terminal = new CardTerminal();
        using var driver = new CancellationTokenSource(1000);
        var clock = System.Diagnostics.Stopwatch.StartNew();
        Console.WriteLine("The bank takes 2 s. The driver presses Cancel after 1 s.");
        try { await new Pump(terminal).AuthorizeAsync("4417", driver.Token); }
        catch (OperationCanceledException) { Console.WriteLine($"Cancelled after {clock.Elapsed.TotalSeconds:0} s"); }
        await Task.Delay(1500);
        Console.WriteLine(terminal.Hold.Releases > 0 ? "The hold was released" : "The driver's money is still held");
    }
}
