// fails: The caller's code stays out of the reader's callback
public class DoorPanel(FingerprintReader reader)
{
    public async Task<string> CaptureAsync(CancellationToken token)
    {
        var source = new TaskCompletionSource<string>();
        reader.Start(
            print => source.TrySetResult(print),
            error => source.TrySetException(error));
        using var registration = token.Register(() =>
        {
            if (source.TrySetCanceled(token)) reader.Stop();
        });
        return await source.Task;
    }
}
