public class Pickups(Courier courier)
{
    private const int Attempts = 4;

    public async Task<string> BookAsync(string address, CancellationToken token)
    {
        // One key for each booking, so that the courier can recognise a repeat.
        Guid key = Guid.NewGuid();

        for (int attempt = 1, wait = 300; ; attempt++, wait *= 2)
        {
            try
            {
                return await courier.RequestAsync(address, key, token);
            }
            // Whatever this filter turns down reaches the caller at once, unchanged.
            catch (Exception error) when (attempt < Attempts && IsTransient(error, token))
            {
                await Task.Delay(wait, token);
            }
        }
    }

    // A cancellation that the caller did not ask for is a timeout.
    private static bool IsTransient(Exception error, CancellationToken token) =>
        error is BusyException
        || (error is OperationCanceledException && !token.IsCancellationRequested);
}
