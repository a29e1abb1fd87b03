public class FareUpload(Validator validator, Accounts accounts)
{
    public async Task RunAsync()
    {
        using var stop = new CancellationTokenSource();
        await using var reader = validator.ReadAsync(stop.Token).GetAsyncEnumerator();
        Task<bool> next = reader.MoveNextAsync().AsTask();
        while (await next)
        {
            Fare fare = reader.Current;
            next = reader.MoveNextAsync().AsTask();
            try
            {
                await accounts.PostAsync(fare);
            }
            catch
            {
                stop.Cancel();
                await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                throw;
            }
        }
    }
}
