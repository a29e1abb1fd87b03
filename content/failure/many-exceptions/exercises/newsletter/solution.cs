public class Newsletter(MailServer server)
{
    public async Task<Dictionary<string, string>> SendAsync(string[] readers)
    {
        // None of these tasks can fail, and their results come in the order of readers.
        string[] reasons = await Task.WhenAll(readers.Select(TrySendAsync));

        // Filled in afterwards, so that no two threads touch the dictionary at once.
        var failures = new Dictionary<string, string>();
        for (int i = 0; i < readers.Length; i++)
            if (reasons[i] != null) failures[readers[i]] = reasons[i];
        return failures;
    }

    private async Task<string> TrySendAsync(string reader)
    {
        try
        {
            await server.SendAsync(reader);
            return null;
        }
        catch (Exception error)
        {
            // Each send has its own await, which throws for a timeout as well as a fault.
            return error.Message;
        }
    }
}
