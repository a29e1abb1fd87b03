// fails: Disposing again does nothing
public sealed class Recorder : IAsyncDisposable
{
    private readonly Link link;
    private readonly List<string> notes = [];
    private bool isDisposed;

    private Recorder(Link link) => this.link = link;

    public static async Task<Recorder> OpenAsync(Link link, string drone)
    {
        try
        {
            await link.SignInAsync(drone);
            return new Recorder(link);
        }
        catch
        {
            // The caller gets no recorder, so nobody else can close it.
            link.Close();
            throw;
        }
    }

    public void Note(string text) => notes.Add(text);

    public async ValueTask DisposeAsync()
    {
        if (isDisposed) return;
        try { await link.UploadAsync(notes.ToArray()); }
        finally { link.Close(); }
        isDisposed = true;
    }
}
