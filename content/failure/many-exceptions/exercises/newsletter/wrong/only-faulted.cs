// fails: Lists the sends that timed out
public class Newsletter(MailServer server)
{
    public async Task<Dictionary<string, string>> SendAsync(string[] readers)
    {
        var failures = new Dictionary<string, string>();
        Task[] sends = readers.Select(server.SendAsync).ToArray();
        try
        {
            await Task.WhenAll(sends);
        }
        catch (Exception)
        {
            for (int i = 0; i < sends.Length; i++)
                if (sends[i].IsFaulted) failures[readers[i]] = sends[i].Exception.InnerException.Message;
        }
        return failures;
    }
}
