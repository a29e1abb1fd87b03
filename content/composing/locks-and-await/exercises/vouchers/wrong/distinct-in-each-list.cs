// fails: A code counts only once
public class Checkout(Issuer issuer)
{
    private readonly SemaphoreSlim slots = new(2);

    public async Task<int> RedeemAsync(List<string> codes) =>
        (await Task.WhenAll(codes.Distinct().Select(code => RedeemOneAsync(code)))).Sum();

    private async Task<int> RedeemOneAsync(string code)
    {
        await slots.WaitAsync();
        try
        {
            using var limit = new CancellationTokenSource(1000);
            return await issuer.IsUnusedAsync(code, limit.Token) ? await issuer.PayAsync(code) : 0;
        }
        catch (OperationCanceledException)
        {
            return 0;
        }
        finally
        {
            slots.Release();
        }
    }
}
