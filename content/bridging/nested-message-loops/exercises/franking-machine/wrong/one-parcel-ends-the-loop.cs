// fails: A bad parcel fails its own caller, and no other
public sealed class PostRoom : IDisposable
{
    private MessageQueue queue;
    private Franker franker;

    public PostRoom(Func<Franker> connect)
    {
        var started = new ManualResetEventSlim();
        Task.Factory.StartNew(() =>
        {
            (queue, franker) = (MessageQueue.Current, connect());
            started.Set();
            queue.Run();
        }, TaskCreationOptions.LongRunning);
        started.Wait();
    }

    public Task<string> FrankAsync(int grams)
    {
        var stamp = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        queue.Post(() => franker.Frank(grams, stamp.SetResult));
        return stamp.Task;
    }

    public void Dispose() => queue.Quit();
}
