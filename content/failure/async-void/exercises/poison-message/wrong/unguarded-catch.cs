// fails: Logs the message and lives on when the quarantine fails too
public class Importer(Inbox inbox, Archive archive, Log log)
{
    public void Start()
    {
        inbox.Received += async text =>
        {
            try
            {
                Letter letter = Letter.Parse(text);
                await archive.StoreAsync(letter);
            }
            catch (Exception)
            {
                await archive.QuarantineAsync(text);
            }
        };
    }
}
