public class MailSync(MailServer server)
{
    public async Task<List<string>> FetchAsync(int[] ids, CancellationToken token)
    {
        var messages = new List<string>();
        foreach (int id in ids)
        {
            using var limit = new CancellationTokenSource(1000);
            using var link = token.Register(() => limit.Cancel());
            try
            {
                messages.Add(await server.DownloadAsync(id, limit.Token));
            }
            catch (OperationCanceledException)
            {
                token.ThrowIfCancellationRequested();
            }
        }
        return messages;
    }
}
