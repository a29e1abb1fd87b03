public class DoorPanel(FingerprintReader reader)
{
    public Task<string> CaptureAsync(CancellationToken token)
    {
        var source = new TaskCompletionSource<string>();
        reader.Start(
            print =>
            {
                source.SetResult(print);
            },
            error =>
            {
                Console.WriteLine($"  log: {error.Message}");
            });
        return source.Task;
    }
}
