// fails: Cancelling ends the wait and stops the reader, and a late report is harmless
public class DoorPanel(FingerprintReader reader)
{
    public async Task<string> CaptureAsync(CancellationToken token)
    {
        var source = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        reader.Start(
            print => source.SetResult(print),
            error => source.SetException(error));
        using var registration = token.Register(() =>
        {
            source.SetCanceled(token);
            reader.Stop();
        });
        return await source.Task;
    }
}
