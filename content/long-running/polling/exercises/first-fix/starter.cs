public class BusLocator
{
    private volatile string position;

    public BusLocator(GpsReceiver receiver)
    {
        receiver.Located += place => position = place;
        receiver.Failed += error => Console.WriteLine($"  log: {error.Message}");
    }

    public async Task<string> WaitForFixAsync(CancellationToken token)
    {
        while (position == null)
        {
            token.ThrowIfCancellationRequested();
            await Task.Delay(1000);
        }
        return position;
    }
}
