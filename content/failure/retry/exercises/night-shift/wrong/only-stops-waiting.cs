// fails: Stops an upload after a second, and gives it one more attempt
public class NightShift(DepotLink link)
{
    public async Task<List<string>> RunAsync(List<string> depots, CancellationToken token)
    {
        await link.SignInAsync(token);
        Dictionary<string, Task> sends = depots.ToDictionary(depot => depot, depot => SendAsync(depot, token));
        try { await Task.WhenAll(sends.Values); }
        catch (Exception) { }
        await link.SignOutAsync(CancellationToken.None);
        token.ThrowIfCancellationRequested();
        return depots.Where(depot => !sends[depot].IsCompletedSuccessfully).ToList();
    }

    private async Task SendAsync(string depot, CancellationToken token)
    {
        try { await AttemptAsync(depot, token); }
        catch (TimeoutException) { await AttemptAsync(depot, token); }
    }

    private async Task AttemptAsync(string depot, CancellationToken token)
    {
        await link.UploadAsync(depot, token).WaitAsync(TimeSpan.FromSeconds(1));
    }
}
