public sealed class Recorder : IAsyncDisposable
{
    private readonly Link link;
    private readonly List<string> notes = [];

    private Recorder(Link link, string drone)
    {
        this.link = link;
        _ = link.SignInAsync(drone);
    }

    // From here on, the link is this class's to close.
    public static Task<Recorder> OpenAsync(Link link, string drone) =>
        Task.FromResult(new Recorder(link, drone));

    public void Note(string text) => notes.Add(text);

    public ValueTask DisposeAsync()
    {
        _ = link.UploadAsync(notes.ToArray());
        link.Close();
        return ValueTask.CompletedTask;
    }
}
