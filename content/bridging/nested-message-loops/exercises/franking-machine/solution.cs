public sealed class PostRoom : IDisposable
{
    private const TaskCreationOptions Queued = TaskCreationOptions.RunContinuationsAsynchronously;
    private readonly TaskCompletionSource<(MessageQueue Queue, Franker Franker)> ready = new(Queued);

    public PostRoom(Func<Franker> connect)
    {
        // The loop is at the bottom of this thread's stack, so it interrupts nobody.
        new Thread(() =>
        {
            try { ready.SetResult((MessageQueue.Current, connect())); }
            catch (Exception error) { ready.SetException(error); return; }
            MessageQueue.Current.Run();
        }) { IsBackground = true }.Start();
    }

    public async Task<string> FrankAsync(int grams)
    {
        var (queue, franker) = await ready.Task;

        // Without the option, the caller would resume inside the loop and hold it up.
        var stamp = new TaskCompletionSource<string>(Queued);
        queue.Post(() =>
        {
            // An exception that left this message would end the loop for everybody.
            try { franker.Frank(grams, stamp.SetResult); }
            catch (Exception error) { stamp.SetException(error); }
        });
        return await stamp.Task;
    }

    public void Dispose() =>
        ready.Task.ContinueWith(done => done.Result.Queue.Quit(), TaskContinuationOptions.OnlyOnRanToCompletion);
}
