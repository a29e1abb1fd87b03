public class BusLocator
{
    // Made before anyone can signal or wait. Its task keeps the first news,
    // good or bad, for callers who come later.
    private readonly TaskCompletionSource<string> firstFix =
        new(TaskCreationOptions.RunContinuationsAsynchronously);

    public BusLocator(GpsReceiver receiver)
    {
        // The Try methods ignore every report after the first.
        receiver.Located += place => firstFix.TrySetResult(place);
        receiver.Failed += error => firstFix.TrySetException(error);
    }

    public Task<string> WaitForFixAsync(CancellationToken token)
    {
        // The token ends this caller's wait, and leaves the shared task alone.
        return firstFix.Task.WaitAsync(token);
    }
}
