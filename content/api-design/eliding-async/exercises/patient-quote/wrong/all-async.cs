// fails: A blank country throws from the call itself
public class TaxClient(TaxService service, TimeSpan timeout)
{
    public async Task<int> GetRateAsync(string country, CancellationToken token)
    {
        if (string.IsNullOrWhiteSpace(country))
            throw new ArgumentException("A country is needed.", nameof(country));

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
        limit.CancelAfter(timeout);
        try
        {
            return await service.LookUpAsync(country, limit.Token);
        }
        catch (OperationCanceledException) when (!token.IsCancellationRequested)
        {
            throw new TimeoutException($"No tax rate for {country} in time.");
        }
    }
}
