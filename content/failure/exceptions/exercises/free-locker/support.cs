public sealed class DeclinedException(string message) : Exception(message);

public sealed class Bank
{
    /// <summary>Fails with a DeclinedException, a TaskCanceledException or a network error.</summary>
    public async Task ChargeAsync(string card)
    {
        await Task.Delay(ReplyMs);
        if (Trouble != null) throw Trouble;
        lock (charged) charged.Add(card);
    }

    private readonly List<string> charged = new();
    internal int ReplyMs { get; init; } = 400;
    internal Exception Trouble { get; init; }
    internal string Charged { get { lock (charged) return string.Join(", ", charged); } }
}

public sealed class LockerWall
{
    public async Task<string> HoldAsync()
    {
        await Task.Delay(100);
        lock (held) held.Add(Vacant);
        return Vacant;
    }

    /// <summary>Fails with an IOException if the wall is offline.</summary>
    public async Task ReleaseAsync(string locker)
    {
        await Task.Delay(ReleaseMs);
        if (GoesOffline) throw new IOException("the wall is offline");
        lock (held) held.Remove(locker);
    }

    private readonly List<string> held = new();
    internal string Vacant { get; init; } = "B7";
    internal int ReleaseMs { get; init; } = 300;
    internal bool GoesOffline { get; init; }
    internal int Held { get { lock (held) return held.Count; } }
}

static class Demo
{
    static async Task Main()
    {
        await Show("Good card", null);
        await Show("Declined", new DeclinedException("no funds"));
        await Show("Bank times out", new TaskCanceledException("no answer"));
    }

    static async Task Show(string what, Exception trouble)
    {
        var wall = new LockerWall();
        string screen;
        try { screen = "use locker " + await new Booking(wall, new Bank { Trouble = trouble }).BookAsync("4417"); }
        catch (DeclinedException) { screen = "please try another card"; }
        catch (TaskCanceledException) { screen = "please try later"; }
        catch (Exception error) { screen = $"OUT OF ORDER ({error.GetType().Name})"; }
        Console.WriteLine($"{what}: {screen}. Lockers held: {wall.Held}");
    }
}
