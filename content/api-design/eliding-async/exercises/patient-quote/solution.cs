public class TaxClient(TaxService service, TimeSpan timeout)
{
    // Not async, so that a bad argument is thrown at the call.
    public Task<int> GetRateAsync(string country, CancellationToken token)
    {
        if (string.IsNullOrWhiteSpace(country))
            throw new ArgumentException("A country is needed.", nameof(country));
        return LookUpAsync();

        // Async, so that the source keeps its timer and its link, and the catch is still there, until the request ends.
        async Task<int> LookUpAsync()
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
            limit.CancelAfter(timeout);
            try
            {
                return await service.LookUpAsync(country, limit.Token).ConfigureAwait(false);
            }
            catch (OperationCanceledException) when (!token.IsCancellationRequested)
            {
                throw new TimeoutException($"No tax rate for {country} in time.");
            }
        }
    }
}
