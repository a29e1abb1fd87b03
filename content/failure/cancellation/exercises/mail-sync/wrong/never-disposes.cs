// fails: Leaves no timer and no link behind
public class MailSync(MailServer server)
{
    public async Task<List<string>> FetchAsync(int[] ids, CancellationToken token)
    {
        var messages = new List<string>();
        foreach (int id in ids)
        {
            var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
            limit.CancelAfter(1000);
            try
            {
                messages.Add(await server.DownloadAsync(id, limit.Token));
            }
            catch (OperationCanceledException) when (!token.IsCancellationRequested)
            {
                // Too slow. The next sync will pick it up.
            }
        }
        return messages;
    }
}
