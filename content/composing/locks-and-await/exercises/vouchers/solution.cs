public class Checkout(Issuer issuer)
{
    // Both are fields, because all the tills have to share them.
    private readonly SemaphoreSlim slots = new(2);
    private readonly HashSet<string> inHand = new();

    public async Task<int> RedeemAsync(List<string> codes)
    {
        // Each task returns its part, so there is no shared total to lose.
        int[] values = await Task.WhenAll(codes.Select(code => RedeemOneAsync(code)));
        return values.Sum();
    }

    private async Task<int> RedeemOneAsync(string code)
    {
        // Looks and claims in one step. A second copy of the code stops here.
        lock (inHand)
        {
            if (!inHand.Add(code)) return 0;
        }
        await slots.WaitAsync();
        try
        {
            return await IsUnusedAsync(code) ? await issuer.PayAsync(code) : 0;
        }
        finally
        {
            slots.Release();
            lock (inHand) inHand.Remove(code);
        }
    }

    // The clock starts once there is a slot, so time in the queue does not count.
    // The payment has no time limit: we could not tell whether it had happened.
    private async Task<bool> IsUnusedAsync(string code)
    {
        using var stop = new CancellationTokenSource();
        try
        {
            return await issuer.IsUnusedAsync(code, stop.Token).WaitAsync(TimeSpan.FromSeconds(1));
        }
        catch (TimeoutException)
        {
            stop.Cancel();
            return false;
        }
    }
}
