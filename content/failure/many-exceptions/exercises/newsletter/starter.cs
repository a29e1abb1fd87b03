public class Newsletter(MailServer server)
{
    public async Task<Dictionary<string, string>> SendAsync(string[] readers)
    {
        var failures = new Dictionary<string, string>();
        try
        {
            await Task.WhenAll(readers.Select(server.SendAsync));
        }
        catch (AggregateException errors)
        {
            for (int i = 0; i < errors.InnerExceptions.Count; i++)
                failures[readers[i]] = errors.InnerExceptions[i].Message;
        }
        return failures;
    }
}
