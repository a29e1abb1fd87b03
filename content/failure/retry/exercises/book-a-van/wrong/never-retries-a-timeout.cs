// fails: Retries a timeout, and each booking gets exactly one van
public class Pickups(Courier courier)
{
    public async Task<string> BookAsync(string address, CancellationToken token)
    {
        Guid key = Guid.NewGuid();
        foreach (int pause in new[] { 300, 600, 1200 })
        {
            try
            {
                return await courier.RequestAsync(address, key, token);
            }
            catch (Exception error) when (error is BusyException or TimeoutException)
            {
                await Task.Delay(pause, token);
            }
        }
        return await courier.RequestAsync(address, key, token);
    }
}
