public class MailSync(MailServer server)
{
    public async Task<List<string>> FetchAsync(int[] ids, CancellationToken token)
    {
        var messages = new List<string>();
        foreach (int id in ids)
        {
            // Fires for either reason. Disposing it stops the timer and removes the link.
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
            limit.CancelAfter(1000);
            try
            {
                messages.Add(await server.DownloadAsync(id, limit.Token));
            }
            catch (OperationCanceledException) when (!token.IsCancellationRequested)
            {
                // The caller did not ask for this, so it is the time limit: skip the message.
                // A cancellation by the caller fails the filter, and leaves the method.
            }
        }
        return messages;
    }
}
