// fails: Lists each failed address with its own reason
public class Newsletter(MailServer server)
{
    public async Task<Dictionary<string, string>> SendAsync(string[] readers)
    {
        var failures = new Dictionary<string, string>();
        Task all = Task.WhenAll(readers.Select(server.SendAsync));
        try
        {
            await all;
        }
        catch (Exception)
        {
            AggregateException errors = all.Exception;
            for (int i = 0; i < errors.InnerExceptions.Count; i++)
                failures[readers[i]] = errors.InnerExceptions[i].Message;
        }
        return failures;
    }
}
