public sealed class Disk
{
    public async Task<string> ReadAsync(string file)
    {
        Interlocked.Increment(ref Reading);
        await Task.Delay(ReadMs);
        Interlocked.Decrement(ref Reading);
        if (file == Unreadable) throw new IOException($"cannot read {file}");
        return file.ToUpper();
    }

    internal int ReadMs { get; init; } = 300;
    internal string Unreadable { get; init; }
    internal int Reading;
}

public sealed class Drive
{
    public Tape Load() => Tape;

    internal Tape Tape { get; init; } = new();
}

public sealed class Tape : IDisposable
{
    public async Task WriteAsync(string content)
    {
        lock (written)
        {
            if (current != null) mishap ??= $"The write of {content} began while {current} was still being written.";
            if (ejected) mishap ??= $"The write of {content} began after the tape was ejected.";
            current = content;
        }
        await Task.Delay(WriteMs);
        lock (written)
        {
            current = null;
            if (content == Unwritable) throw new IOException($"no room for {content}");
            if (!ejected) written.Add(content);
        }
    }

    /// <summary>Ejects the tape.</summary>
    public void Dispose()
    {
        lock (written)
        {
            if (current != null) mishap ??= $"The tape was ejected while {current} was being written.";
            ejected = true;
        }
    }

    private readonly List<string> written = new();
    private string current, mishap;
    private bool ejected;
    internal int WriteMs { get; init; } = 500;
    internal string Unwritable { get; init; }
    internal string Contents { get { lock (written) return string.Join(", ", written); } }
    internal string Mishap { get { lock (written) return mishap ?? (ejected ? null : "The tape was left in the drive."); } }
}

static class Demo
{
    static async Task Main()
    {
        await Show("A good night", new Disk());
        await Show("A bad disk", new Disk { Unreadable = "mail" });
    }

    static async Task Show(string night, Disk disk)
    {
        Console.WriteLine($"{night}: copying accounts, mail and wiki");
        var drive = new Drive();
        try { await new Backup(disk, drive).CopyAsync(["accounts", "mail", "wiki"]); }
        catch (IOException error) { Console.WriteLine($"  Failed: {error.Message}"); }
        Console.WriteLine($"  On the tape: [{drive.Tape.Contents}]");
        Console.WriteLine($"  {drive.Tape.Mishap ?? "The tape was ejected safely."}");
    }
}
