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
                try { await archive.QuarantineAsync(text); }
                catch (Exception) { log.Write(text); }
            }
        };
    }
}
