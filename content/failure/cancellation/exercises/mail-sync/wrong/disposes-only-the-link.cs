// fails: Leaves no timer and no link behind
public class MailSync(MailServer server)
{
    public async Task<List<string>> FetchAsync(int[] ids, CancellationToken token)
    {
        var messages = new List<string>();
        foreach (int id in ids)
        {
            var limit = new CancellationTokenSource(1000);
            using var either = CancellationTokenSource.CreateLinkedTokenSource(token, limit.Token);
            try
            {
                messages.Add(await server.DownloadAsync(id, either.Token));
            }
            catch (OperationCanceledException) when (!token.IsCancellationRequested)
            {
                // Too slow. The next sync will pick it up.
            }
        }
        return messages;
    }
}
