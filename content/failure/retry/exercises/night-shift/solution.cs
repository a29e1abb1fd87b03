public class NightShift(DepotLink link)
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(1);

    public async Task<List<string>> RunAsync(List<string> depots, CancellationToken token)
    {
        await link.SignInAsync(token);
        try
        {
            // WhenAll waits for every depot even when it is going to throw,
            // so no upload is left running by the time of the finally.
            bool[] sent = await Task.WhenAll(depots.Select(depot => TrySendAsync(depot, token)));
            return depots.Where((depot, index) => !sent[index]).ToList();
        }
        finally
        {
            // Clean-up is awaited, and must not be cancelled by what made it necessary.
            await link.SignOutAsync(CancellationToken.None);
        }
    }

    // Turns this depot's failure into a value. Only the operator's cancellation escapes.
    private async Task<bool> TrySendAsync(string depot, CancellationToken token)
    {
        for (int attempt = 1; attempt <= 2; attempt++)
        {
            // A new call and a new limit for each attempt. Unlike WaitAsync, this stops the upload.
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
            limit.CancelAfter(Limit);
            try
            {
                await link.UploadAsync(depot, limit.Token);
                return true;
            }
            catch (OperationCanceledException) when (!token.IsCancellationRequested)
            {
                // Too slow. Go round again.
            }
            catch (IOException)
            {
                return false;
            }
        }
        return false;
    }
}
