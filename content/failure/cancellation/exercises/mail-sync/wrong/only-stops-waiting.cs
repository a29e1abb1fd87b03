// fails: Stop ends the download at once, and the sync throws
public class MailSync(MailServer server)
{
    public async Task<List<string>> FetchAsync(int[] ids, CancellationToken token)
    {
        var messages = new List<string>();
        foreach (int id in ids)
        {
            using var limit = new CancellationTokenSource(1000);
            try
            {
                messages.Add(await server.DownloadAsync(id, limit.Token).WaitAsync(token));
            }
            catch (OperationCanceledException) when (!token.IsCancellationRequested)
            {
                // Too slow. The next sync will pick it up.
            }
        }
        return messages;
    }
}
