public record Listing(int Megabytes, string[] Folders);

public sealed class Drive
{
    public async Task<Listing> ListAsync(string path)
    {
        lock (sync)
        {
            requests++;
            peak = Math.Max(peak, ++open);
        }
        Folder folder = folders.FirstOrDefault(each => each.Path == path);
        await Task.Delay(folder?.ReplyMs ?? 100).ConfigureAwait(false);
        lock (sync) open--;
        if (folder == null) throw new HttpRequestException($"404: there is no folder {path}");
        return new Listing(folder.Megabytes, folder.Below.ToArray());
    }

    private readonly object sync = new();
    private readonly Folder[] folders;
    private int requests, open, peak;
    internal Drive(params Folder[] folders) => this.folders = folders;
    internal int Requests { get { lock (sync) return requests; } }
    internal int Peak { get { lock (sync) return peak; } }
}

internal record Folder(string Path, int Megabytes, int ReplyMs, string[] Below);

static class Demo
{
    static async Task Main()
    {
        var drive = new Drive(
            new Folder("home", 1, 100, ["music", "photos", "tax"]), new Folder("music", 400, 500, []), new Folder("tax", 9, 350, []),
            new Folder("photos", 20, 200, ["photos/rome"]), new Folder("photos/rome", 70, 400, []));
        Console.WriteLine($"home holds {await new Sizer(drive).MeasureAsync("home")} MB");
        Console.WriteLine($"The drive saw {drive.Peak} requests at once");
    }
}
