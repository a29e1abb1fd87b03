// fails: Cancelling ends the wait and stops the reader, and a late report is harmless
public class DoorPanel(FingerprintReader reader)
{
    public Task<string> CaptureAsync(CancellationToken token)
    {
        var source = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        reader.Start(
            print => source.TrySetResult(print),
            error => source.TrySetException(error));
        using var registration = token.Register(() =>
        {
            source.TrySetCanceled(token);
            reader.Stop();
        });
        return source.Task;
    }
}
