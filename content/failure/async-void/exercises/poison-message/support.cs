public sealed class Inbox
{
    /// <summary>Raised for each message, on a thread that has no context.</summary>
    public event Action<string> Received;

    internal void Deliver(string text) => Received?.Invoke(text);
}

public sealed record Letter(string Subject)
{
    public static Letter Parse(string text) =>
        text.StartsWith("Subject: ") ? new Letter(text.Substring(9)) : throw new FormatException("no subject line");
}

public sealed class Archive
{
    /// <summary>Fails with an IOException, or a TaskCanceledException if it times out.</summary>
    public async Task StoreAsync(Letter letter)
    {
        await Task.Delay(400);
        if (StoreTrouble != null) throw StoreTrouble;
        Note($"stored {letter.Subject}");
    }

    /// <summary>Can fail in the same ways.</summary>
    public async Task QuarantineAsync(string text)
    {
        await Task.Delay(500);
        if (QuarantineTrouble != null) throw QuarantineTrouble;
        Note($"quarantined {text}");
    }

    private void Note(string what)
    {
        lock (done) done.Add(what);
        Console.WriteLine($"  {what}");
    }

    private readonly List<string> done = new();
    internal Exception StoreTrouble { get; init; }
    internal Exception QuarantineTrouble { get; init; }
    internal string[] Done { get { lock (done) return done.ToArray(); } }
}

public sealed class Log
{
    public void Write(string line)
    {
        lock (lines) lines.Add(line);
        Console.WriteLine($"  log: {line}");
    }

    private readonly List<string> lines = new();
    internal string[] Lines { get { lock (lines) return lines.ToArray(); } }
}

static class Demo
{
    static async Task Main()
    {
        var inbox = new Inbox();
        new Importer(inbox, new Archive(), new Log()).Start();
        foreach (string text in new[] { "Subject: Invoice 88", "%%garbled%%", "Subject: Lunch?" })
        {
            Console.WriteLine($"Received {text}");
            inbox.Deliver(text);
            await Task.Delay(700);
        }
        Console.WriteLine("The service is still running");
    }
}
