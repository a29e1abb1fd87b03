// fails: Quarantines a message that cannot be parsed or stored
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
            catch (Exception error) when (error is FormatException or IOException)
            {
                try { await archive.QuarantineAsync(text); }
                catch (Exception) { log.Write(text); }
            }
        };
    }
}
