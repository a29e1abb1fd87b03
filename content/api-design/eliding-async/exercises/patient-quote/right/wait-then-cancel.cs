public class TaxClient(TaxService service, TimeSpan timeout)
{
    public Task<int> GetRateAsync(string country, CancellationToken token)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(country);
        return CoreAsync(country, token);
    }

    private async Task<int> CoreAsync(string country, CancellationToken token)
    {
        using var request = new CancellationTokenSource();
        try
        {
            return await service.LookUpAsync(country, request.Token).WaitAsync(timeout, token);
        }
        finally
        {
            request.Cancel();
        }
    }
}
