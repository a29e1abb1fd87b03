using System.Diagnostics;
using System.Text;
using System.Windows.Controls;

public sealed class Scan
{
    public string Title { get; }
    internal Scan(string title) => Title = title;
}

public sealed class Archive
{
    /// <summary>Finishes at once if the archive is open already.</summary>
    public async Task OpenAsync()
    {
        if (!IsOpen) await Task.Delay(100).ConfigureAwait(false);
        IsOpen = true;
    }

    /// <summary>Finishes at once if the scan is cached.</summary>
    public async Task<byte[]> ReadAsync(string id)
    {
        if (!IsOpen) throw new InvalidOperationException("The archive is not open.");
        if (!Cached.Contains(id)) await Task.Delay(300).ConfigureAwait(false);
        return Encoding.UTF8.GetBytes(id);
    }

    /// <summary>Keeps the processor busy for 400 ms. Any thread may call it.</summary>
    public Scan Decode(byte[] data)
    {
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < 400) { }
        return new Scan(Encoding.UTF8.GetString(data));
    }

    internal volatile bool IsOpen = true;
    internal string[] Cached { get; init; } = [];
}

static class Demo
{
    static async Task Main()
    {
        var strip = new ListBox();
        var loader = new ScanLoader(new Archive { Cached = ["wrist"] });
        Console.WriteLine("You open two scans. The wrist is cached, and the elbow is not.");
        await loader.LoadAsync(["wrist", "elbow"], scan =>
        {
            strip.Items.Add(scan.Title);
            Console.WriteLine($"The viewer shows the {scan.Title}");
        });
    }
}
