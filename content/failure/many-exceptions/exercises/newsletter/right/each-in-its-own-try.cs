public class Newsletter(MailServer server)
{
    public async Task<Dictionary<string, string>> SendAsync(string[] readers)
    {
        Dictionary<string, Task> sends = readers.ToDictionary(reader => reader, reader => server.SendAsync(reader));
        var failures = new Dictionary<string, string>();
        foreach (var (reader, send) in sends)
        {
            try
            {
                await send;
            }
            catch (Exception error)
            {
                failures[reader] = error.Message;
            }
        }
        return failures;
    }
}
