public class Importer(Inbox inbox, Archive archive, Log log)
{
    public void Start()
    {
        try
        {
            inbox.Received += OnReceived;
        }
        catch (Exception error)
        {
            log.Write($"Could not import a message: {error.Message}");
        }
    }

    private async void OnReceived(string text)
    {
        Letter letter = Letter.Parse(text);
        await archive.StoreAsync(letter);
    }
}
