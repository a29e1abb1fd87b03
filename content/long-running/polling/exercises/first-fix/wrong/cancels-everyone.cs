// fails: A cancelled caller leaves at once, and the others go on waiting
public class BusLocator
{
    private readonly TaskCompletionSource<string> firstFix = new();

    public BusLocator(GpsReceiver receiver)
    {
        receiver.Located += place => firstFix.TrySetResult(place);
        receiver.Failed += error => firstFix.TrySetException(error);
    }

    public async Task<string> WaitForFixAsync(CancellationToken token)
    {
        using var link = token.Register(() => firstFix.TrySetCanceled(token));
        return await firstFix.Task;
    }
}
