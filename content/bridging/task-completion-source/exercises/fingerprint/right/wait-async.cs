public class DoorPanel(FingerprintReader reader)
{
    public async Task<string> CaptureAsync(CancellationToken token)
    {
        var source = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        reader.Start(source.SetResult, source.SetException);
        try
        {
            return await source.Task.WaitAsync(token).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            reader.Stop();
            throw;
        }
    }
}
