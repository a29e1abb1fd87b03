public class Importer(Inbox inbox, Archive archive, Log log)
{
    public void Start() => inbox.Received += OnReceived;

    // The event dictates void, so nothing may escape from here. This try covers
    // all the rest, even a failure in the middle of handling another one.
    private async void OnReceived(string text)
    {
        try
        {
            await ImportAsync(text);
        }
        catch (Exception error)
        {
            log.Write($"Lost \"{text}\": {error.Message}");
        }
    }

    private async Task ImportAsync(string text)
    {
        try
        {
            await archive.StoreAsync(Letter.Parse(text));
        }
        catch (Exception)
        {
            // If this throws, the exception has a task to go into, and the handler awaits it.
            await archive.QuarantineAsync(text);
        }
    }
}
