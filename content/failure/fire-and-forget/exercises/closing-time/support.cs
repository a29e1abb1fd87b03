public sealed class TextService
{
    /// <summary>Fails with an IOException, or a TaskCanceledException if it times out.</summary>
    public async Task SendAsync(string parcel)
    {
        var (ms, trouble) = Plan[parcel];
        await Task.Delay(ms);
        if (trouble != null) throw trouble;
        lock (sent) sent.Add(parcel);
    }

    private readonly List<string> sent = new();
    internal Dictionary<string, (int Ms, Exception Trouble)> Plan { get; } = new();
    internal string Sent { get { lock (sent) return string.Join(", ", sent.OrderBy(parcel => parcel)); } }
}

public sealed class Log
{
    public void Write(string line)
    {
        lock (lines) lines.Add(line);
    }

    private readonly List<string> lines = new();
    internal string[] Lines { get { lock (lines) return lines.ToArray(); } }
}

static class Demo
{
    static async Task Main()
    {
        var texts = new TextService();
        texts.Plan["PK-1"] = (900, null);
        texts.Plan["PK-2"] = (150, new IOException("no such number"));
        texts.Plan["PK-3"] = (300, null);
        var log = new Log();
        var dispatch = new Dispatch(texts, log);

        foreach (string parcel in texts.Plan.Keys) dispatch.Ship(parcel);
        Console.WriteLine("Shipped PK-1, PK-2 and PK-3. The text for PK-2 will fail.");
        Console.WriteLine($"Stopped cleanly: {await dispatch.StopAsync(TimeSpan.FromSeconds(2))}");
        Console.WriteLine($"Texts sent: [{texts.Sent}]");
        Console.WriteLine($"Log: [{string.Join(" | ", log.Lines)}]");
    }
}
