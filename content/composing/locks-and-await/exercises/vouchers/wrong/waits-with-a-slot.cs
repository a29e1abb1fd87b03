// fails: A repeated code holds up no other
using System.Collections.Concurrent;

public class Checkout(Issuer issuer)
{
    private readonly SemaphoreSlim slots = new(2);
    private readonly ConcurrentDictionary<string, SemaphoreSlim> gates = new();

    public async Task<int> RedeemAsync(List<string> codes) =>
        (await Task.WhenAll(codes.Select(code => RedeemOneAsync(code)))).Sum();

    private async Task<int> RedeemOneAsync(string code)
    {
        SemaphoreSlim gate = gates.GetOrAdd(code, _ => new SemaphoreSlim(1, 1));
        await slots.WaitAsync();
        await gate.WaitAsync();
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
            gate.Release();
        }
    }
}
