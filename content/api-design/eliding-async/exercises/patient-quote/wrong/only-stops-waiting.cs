// fails: A slow request is cancelled, and gives a TimeoutException
public class TaxClient(TaxService service, TimeSpan timeout)
{
    public Task<int> GetRateAsync(string country, CancellationToken token)
    {
        if (string.IsNullOrWhiteSpace(country))
            throw new ArgumentException("A country is needed.", nameof(country));

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
        limit.CancelAfter(timeout);
        try
        {
            return service.LookUpAsync(country, limit.Token).WaitAsync(timeout, token);
        }
        catch (OperationCanceledException) when (!token.IsCancellationRequested)
        {
            throw new TimeoutException($"No tax rate for {country} in time.");
        }
    }
}
