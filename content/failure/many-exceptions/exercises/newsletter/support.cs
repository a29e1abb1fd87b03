public sealed class MailServer
{
    /// <summary>Fails with an IOException, or a TaskCanceledException if it times out.</summary>
    public async Task SendAsync(string address)
    {
        lock (asked) asked.Add(address);
        var (ms, trouble) = Mailboxes[address];
        await Task.Delay(ms);
        if (trouble != null) throw trouble;
    }

    private readonly List<string> asked = new();
    internal Dictionary<string, (int Ms, Exception Trouble)> Mailboxes { get; } = new();
    internal int TimesAsked(string address) { lock (asked) return asked.Count(each => each == address); }
}

static class Demo
{
    static async Task Main()
    {
        var server = new MailServer();
        server.Mailboxes["desk@mill.example"] = (200, null);
        server.Mailboxes["info@forge.example"] = (500, new IOException("no such user"));
        server.Mailboxes["shop@dairy.example"] = (300, new IOException("mailbox full"));
        server.Mailboxes["post@quay.example"] = (800, new TaskCanceledException("timed out"));
        Console.WriteLine("Sending to four readers, of whom three cannot be reached.");
        try
        {
            var failures = await new Newsletter(server).SendAsync(server.Mailboxes.Keys.ToArray());
            foreach (var (address, reason) in failures) Console.WriteLine($"  {address}: {reason}");
        }
        catch (Exception error)
        {
            Console.WriteLine($"No report, only {error.GetType().Name}: {error.Message}");
        }
    }
}
