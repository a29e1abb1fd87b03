public sealed class Recorder : IAsyncDisposable
{
    private readonly List<string> notes = [];
    private Func<Task> end;

    public static async Task<Recorder> OpenAsync(Link link, string drone)
    {
        Task signingIn = link.SignInAsync(drone);
        await Task.WhenAny(signingIn);
        if (!signingIn.IsCompletedSuccessfully) link.Close();
        await signingIn;

        var recorder = new Recorder();
        recorder.end = async () =>
        {
            try { await link.UploadAsync(recorder.notes.ToArray()); }
            finally { link.Close(); }
        };
        return recorder;
    }

    public void Note(string text) => notes.Add(text);

    public ValueTask DisposeAsync() => new(Interlocked.Exchange(ref end, null)?.Invoke() ?? Task.CompletedTask);
}
