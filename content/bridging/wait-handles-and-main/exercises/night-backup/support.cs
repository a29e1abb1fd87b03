public sealed class Vault
{
    /// <summary>Fails with an IOException if the database cannot be read.</summary>
    public async Task CopyAsync(string database)
    {
        await Task.Delay(CopyMs[database]);
        Interlocked.Increment(ref ended);
        Console.WriteLine(database == Broken ? $"  {database} is unreadable" : $"  copied {database}");
        if (database == Broken) throw new IOException($"{database} is unreadable");
    }

    /// <summary>Writes the index, without which no copy can be restored.</summary>
    public async Task CloseAsync()
    {
        int copies = Ended;
        await Task.Delay(200);
        Volatile.Write(ref closedAfter, copies);
        Console.WriteLine("  vault closed");
    }

    int ended, closedAfter = -1;
    internal Dictionary<string, int> CopyMs { get; init; }
    internal string Broken { get; init; }
    internal int Ended => Volatile.Read(ref ended);
    internal int ClosedAfter => Volatile.Read(ref closedAfter);
}

static class Demo
{
    static async Task Main()
    {
        var vault = new Vault { CopyMs = new() { ["orders"] = 200, ["staff"] = 400, ["stock"] = 600 }, Broken = "staff" };
        Console.WriteLine($"Exit code {await new BackupJob(vault).RunAsync(["orders", "staff", "stock"])}");
    }
}
