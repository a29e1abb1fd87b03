// fails: Stops, signs out and throws when the operator cancels
public class NightShift(DepotLink link)
{
    public async Task<List<string>> RunAsync(List<string> depots, CancellationToken token)
    {
        await link.SignInAsync(token);
        Dictionary<string, Task> sends = depots.ToDictionary(depot => depot, depot => SendAsync(depot, token));
        try { await Task.WhenAll(sends.Values); }
        catch (Exception) { }
        await link.SignOutAsync(token);
        token.ThrowIfCancellationRequested();
        return depots.Where(depot => !sends[depot].IsCompletedSuccessfully).ToList();
    }

    private async Task SendAsync(string depot, CancellationToken token)
    {
        try { await AttemptAsync(depot, token); }
        catch (OperationCanceledException) { await AttemptAsync(depot, token); }
    }

    private async Task AttemptAsync(string depot, CancellationToken token)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
        limit.CancelAfter(1000);
        await link.UploadAsync(depot, limit.Token);
    }
}
