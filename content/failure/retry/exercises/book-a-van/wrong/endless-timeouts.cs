// fails: Retries a timeout, and each booking gets exactly one van
public class Pickups(Courier courier)
{
    public async Task<string> BookAsync(string address, CancellationToken token)
    {
        Guid key = Guid.NewGuid();
        for (int attempt = 1, wait = 300; ; attempt++, wait *= 2)
        {
            try
            {
                return await courier.RequestAsync(address, key, token);
            }
            catch (BusyException) when (attempt < 4) { }
            catch (OperationCanceledException) when (!token.IsCancellationRequested) { }
            await Task.Delay(wait, token);
        }
    }
}
