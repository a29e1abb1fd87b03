public sealed class Issuer
{
    public async Task<bool> IsUnusedAsync(string code, CancellationToken token)
    {
        Voucher voucher = vouchers.First(each => each.Code == code);
        await RequestAsync(Recovered ? 100 : voucher.CheckMs, token).ConfigureAwait(false);
        lock (sync)
        {
            answered++;
            return !voucher.Spent && !paid.Contains(code);
        }
    }

    public async Task<int> PayAsync(string code)
    {
        Voucher voucher = vouchers.First(each => each.Code == code);
        await RequestAsync(voucher.PayMs, CancellationToken.None).ConfigureAwait(false);
        lock (sync) paid.Add(code);
        return voucher.Cents;
    }

    // A request stops counting as open as soon as it is called off.
    private async Task RequestAsync(int ms, CancellationToken token)
    {
        lock (sync)
        {
            open.Add(token);
            peak = Math.Max(peak, open.Count(each => !each.IsCancellationRequested));
        }
        await Task.Delay(ms, token).ConfigureAwait(false);
        lock (sync) open.Remove(token);
    }

    private readonly object sync = new();
    private readonly Voucher[] vouchers;
    private readonly List<string> paid = new();
    private readonly List<CancellationToken> open = new();
    private int peak, answered;
    internal Issuer(params Voucher[] vouchers) => this.vouchers = vouchers;
    internal volatile bool Recovered;
    internal string Paid { get { lock (sync) return string.Join(", ", paid.Order()); } }
    internal int Peak { get { lock (sync) return peak; } }
    internal int Answered { get { lock (sync) return answered; } }
}

internal record Voucher(string Code, int Cents, int CheckMs, int PayMs, bool Spent = false);

static class Demo
{
    static async Task Main()
    {
        var issuer = new Issuer(new Voucher("TEA", 150, 200, 300), new Voucher("JAM", 80, 350, 300), new Voucher("EGG", 60, 1500, 100));
        int cents = await new Checkout(issuer).RedeemAsync(["TEA", "JAM", "TEA", "EGG"]);
        Console.WriteLine($"The customer should save 230 cents, and saves {cents}");
        await Task.Delay(2000);
        Console.WriteLine($"The issuer paid for {issuer.Paid}, and saw {issuer.Peak} requests at once");
    }
}
