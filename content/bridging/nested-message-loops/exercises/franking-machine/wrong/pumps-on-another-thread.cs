// fails: Franks overlapping parcels from any thread, without making callers wait
public sealed class PostRoom : IDisposable
{
    private readonly Franker franker;

    public PostRoom(Func<Franker> connect)
    {
        franker = connect();
        new Thread(() => MessageQueue.Current.Run()) { IsBackground = true }.Start();
    }

    public Task<string> FrankAsync(int grams)
    {
        var stamp = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        franker.Frank(grams, stamp.SetResult);
        return stamp.Task;
    }

    public void Dispose() { }
}
