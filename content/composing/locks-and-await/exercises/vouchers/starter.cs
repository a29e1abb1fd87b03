public class Checkout(Issuer issuer)
{
    public Task<int> RedeemAsync(List<string> codes)
    {
        int cents = 0;

        codes.ForEach(async code =>
        {
            if (await issuer.IsUnusedAsync(code, CancellationToken.None))
            {
                cents += await issuer.PayAsync(code);
            }
        });

        return Task.FromResult(cents);
    }
}
