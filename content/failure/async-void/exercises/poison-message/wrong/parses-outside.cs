// fails: Quarantines a message that cannot be parsed or stored
public class Importer(Inbox inbox, Archive archive, Log log)
{
    public void Start()
    {
        inbox.Received += async text =>
        {
            Letter letter = Letter.Parse(text);
            try
            {
                await archive.StoreAsync(letter);
            }
            catch (Exception)
            {
                try { await archive.QuarantineAsync(text); }
                catch (Exception) { log.Write(text); }
            }
        };
    }
}
