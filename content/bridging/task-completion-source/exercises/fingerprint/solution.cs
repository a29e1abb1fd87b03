public class DoorPanel(FingerprintReader reader)
{
    public async Task<string> CaptureAsync(CancellationToken token)
    {
        // The option queues the caller's continuation, so the callback returns at once.
        var source = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);

        // A report can race with the token. With TrySet, the loser does nothing.
        reader.Start(
            print => source.TrySetResult(print),
            error => source.TrySetException(error));

        // Disposed when the await is over, so the token has no hold on later captures.
        using var registration = token.Register(() =>
        {
            if (source.TrySetCanceled(token)) reader.Stop();
        });
        return await source.Task;
    }
}
