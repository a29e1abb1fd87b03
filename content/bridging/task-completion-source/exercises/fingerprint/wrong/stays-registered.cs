// fails: The token of a finished capture has no effect
public class DoorPanel(FingerprintReader reader)
{
    public Task<string> CaptureAsync(CancellationToken token)
    {
        var source = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        reader.Start(
            print => source.TrySetResult(print),
            error => source.TrySetException(error));
        token.Register(() =>
        {
            source.TrySetCanceled(token);
            reader.Stop();
        });
        return source.Task;
    }
}
