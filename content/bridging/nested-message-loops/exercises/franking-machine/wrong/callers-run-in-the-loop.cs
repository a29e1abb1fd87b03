// fails: Callers' code stays off the driver's thread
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
        var stamp = new TaskCompletionSource<string>();
        queue.Post(() =>
        {
            try { franker.Frank(grams, stamp.SetResult); }
            catch (ArgumentException error) { stamp.SetException(error); }
        });
        return stamp.Task;
    }

    public void Dispose() => queue.Quit();
}
