public sealed class Link
{
    public async Task SignInAsync(string drone)
    {
        await Task.Delay(SignInMs).ConfigureAwait(false);
        Note(drone == "stolen" ? "sign-in refused" : $"{drone} signed in");
        if (drone == "stolen") throw new UnauthorizedAccessException("This drone is not yours.");
    }

    public async Task UploadAsync(string[] notes)
    {
        await Task.Delay(UploadMs).ConfigureAwait(false);
        bool fails = OutOfRange || Log.Contains("closed");
        Note(fails ? "upload failed" : $"uploaded [{string.Join(" ", notes)}]");
        if (fails) throw new IOException("The link is down.");
    }

    public void Close() => Note("closed");

    internal int SignInMs { get; init; } = 100;
    internal int UploadMs { get; init; } = 250;
    internal bool OutOfRange { get; init; }
    internal string Log { get { lock (log) return log.Count == 0 ? "nothing" : string.Join(", ", log); } }

    private readonly List<string> log = [];

    private void Note(string line)
    {
        Console.WriteLine($"  link: {line}");
        lock (log) log.Add(line);
    }
}

static class Demo
{
    static async Task Main()
    {
        await using (Recorder recorder = await Recorder.OpenAsync(new Link(), "kestrel"))
        {
            Console.WriteLine("Flying");
            recorder.Note("climb");
            recorder.Note("land");
        }
        Console.WriteLine("Safe to switch off");
        await Task.Delay(500);
    }
}
