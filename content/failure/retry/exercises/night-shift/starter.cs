public class NightShift(DepotLink link)
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(1);

    public async Task<List<string>> RunAsync(List<string> depots, CancellationToken token)
    {
        var missed = new List<string>();
        await link.SignInAsync(token);
        try
        {
            depots.ForEach(async depot => await SendAsync(depot, token));
        }
        catch (AggregateException errors)
        {
            missed.AddRange(errors.InnerExceptions.Select(error => error.Message));
        }
        _ = link.SignOutAsync(token);
        return missed;
    }

    private async Task SendAsync(string depot, CancellationToken token)
    {
        Task upload = link.UploadAsync(depot, token);
        try
        {
            await upload.WaitAsync(Limit);
        }
        catch (Exception)
        {
            await upload.WaitAsync(Limit);
        }
    }
}
