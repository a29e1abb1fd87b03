public class Pickups(Courier courier)
{
    public async Task<string> BookAsync(string address, CancellationToken token)
    {
        for (int attempt = 1; attempt <= 10; attempt++)
        {
            try
            {
                return await courier.RequestAsync(address, Guid.NewGuid(), token);
            }
            catch (Exception)
            {
                // Their server is unreliable. Try again.
            }
        }
        throw new InvalidOperationException("Could not book a van");
    }
}
