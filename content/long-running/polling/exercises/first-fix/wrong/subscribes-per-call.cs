// fails: Every caller gets the first position, as soon as there is one
public class BusLocator(GpsReceiver receiver)
{
    public Task<string> WaitForFixAsync(CancellationToken token)
    {
        var fix = new TaskCompletionSource<string>();
        receiver.Located += place => fix.TrySetResult(place);
        receiver.Failed += error => fix.TrySetException(error);
        return fix.Task.WaitAsync(token);
    }
}
