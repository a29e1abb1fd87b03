// fails: Nothing wakes up or holds a thread while there is no news
public class BusLocator
{
    private volatile string position;
    private volatile Exception failure;

    public BusLocator(GpsReceiver receiver)
    {
        receiver.Located += place => position ??= place;
        receiver.Failed += error => failure = error;
    }

    public async Task<string> WaitForFixAsync(CancellationToken token)
    {
        while (position == null && failure == null) await Task.Delay(47, token);
        return position ?? throw failure;
    }
}
