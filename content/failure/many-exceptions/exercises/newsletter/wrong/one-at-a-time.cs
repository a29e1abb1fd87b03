// fails: Mails every reader once, all at the same time
public class Newsletter(MailServer server)
{
    public async Task<Dictionary<string, string>> SendAsync(string[] readers)
    {
        var failures = new Dictionary<string, string>();
        foreach (string reader in readers)
        {
            try
            {
                await server.SendAsync(reader);
            }
            catch (Exception error)
            {
                failures[reader] = error.Message;
            }
        }
        return failures;
    }
}
