using System.Diagnostics;

public sealed class BusyException() : Exception("the server is busy");

public sealed class Courier
{
    /// <summary>
    /// Books a van and returns its name. A key that has been seen before gets the same van.
    /// A timeout is a TaskCanceledException, and the van may have been booked all the same.
    /// </summary>
    public async Task<string> RequestAsync(string address, Guid key, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        Exception trouble;
        lock (vans)
        {
            if (requests > 0) pauses.Add(sinceReply.ElapsedMilliseconds);
            trouble = Trouble(++requests);
        }
        await Task.Delay(ReplyMs, token);
        lock (vans)
        {
            sinceReply.Restart();
            if (trouble is null or TaskCanceledException) vans.TryAdd(key, $"van {vans.Count + 1} to {address}");
            return trouble == null ? vans[key] : throw trouble;
        }
    }

    private readonly Dictionary<Guid, string> vans = new();
    private readonly List<long> pauses = new();
    private readonly Stopwatch sinceReply = new();
    private int requests;
    internal int ReplyMs { get; init; } = 100;
    internal Func<int, Exception> Trouble { get; init; }
    internal int Requests { get { lock (vans) return requests; } }
    internal int Vans { get { lock (vans) return vans.Count; } }
    internal long[] Pauses { get { lock (vans) return pauses.ToArray(); } }
}

static class Demo
{
    static async Task Main()
    {
        await Show("One lost reply", request => request == 1 ? new TaskCanceledException("timed out") : null);
        await Show("Busy all day", request => new BusyException());
        await Show("Bad address", request => new ArgumentException("no such street"));
    }

    static async Task Show(string day, Func<int, Exception> trouble)
    {
        var courier = new Courier { Trouble = trouble };
        string answer;
        try { answer = await new Pickups(courier).BookAsync("Mill Lane", CancellationToken.None); }
        catch (Exception error) { answer = error.Message; }
        Console.WriteLine($"{day}: {answer}. Requests: {courier.Requests}. Vans on their way: {courier.Vans}");
    }
}
