using AwaitLab;
using Xunit;

public class CheckoutChecks
{
    [Fact(DisplayName = "Adds up the unused vouchers")]
    public async Task AddsUp()
    {
        var issuer = new Issuer(new Voucher("OAT", 45, 100, 1200), new Voucher("OLD", 500, 200, 100, Spent: true), new Voucher("FIG", 120, 150, 100));
        int cents = await new Checkout(issuer).RedeemAsync(["OAT", "OLD", "FIG"]);
        Assert.True(cents == 165, $"OAT is worth 45 and is slow to be paid, OLD was spent last week, and FIG is worth 120. The till gave {cents}, not 165.");
        Assert.True(issuer.Paid == "FIG, OAT", $"The issuer should have paid for [FIG, OAT], but it paid for [{issuer.Paid}].");
    }

    [Fact(DisplayName = "A code counts only once")]
    public async Task PaysOnce()
    {
        var issuer = new Issuer(new Voucher("HAM", 200, 250, 300));
        var checkout = new Checkout(issuer);
        Task<int> first = checkout.RedeemAsync(["HAM", "HAM"]);
        await Task.Delay(100);
        int cents = await checkout.RedeemAsync(["HAM"]) + await first;
        Assert.True(cents == 200 && issuer.Paid == "HAM",
            $"HAM, worth 200, was handed in twice at one till and once at another. The tills gave {cents} in all, and the issuer paid for [{issuer.Paid}].");
    }

    [Fact(DisplayName = "Keeps two requests open and no more, with no thread tied up")]
    public async Task SharesTheLimit()
    {
        var issuer = new Issuer(new Voucher("RYE", 30, 700, 900), new Voucher("COD", 400, 600, 200), new Voucher("NUT", 5, 650, 100));
        var checkout = new Checkout(issuer);
        Task<int> first = checkout.RedeemAsync(["RYE", "COD"]);
        await Task.Delay(100);
        int cents = await checkout.RedeemAsync(["NUT"]) + await first;
        Assert.True(issuer.Peak <= 2, $"Two tills were busy, and the issuer had {issuer.Peak} requests open.");
        Assert.True(cents == 435,
            $"Three vouchers at two tills were worth 435, and every check needed well under a second once it was sent. The tills gave {cents}.");
        Assert.True(Lab.ElapsedMs < 2150, $"Two requests at a time get through these three vouchers in under 1800 ms, but it took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "A repeated code holds up no other")]
    public async Task RepeatsTakeNoSlot()
    {
        var issuer = new Issuer(new Voucher("BUN", 70, 100, 950), new Voucher("PIE", 300, 750, 200));
        int cents = await new Checkout(issuer).RedeemAsync(["BUN", "BUN", "PIE"]);
        Assert.True(cents == 370, $"BUN, worth 70, was handed in twice, and PIE, worth 300, once. The till gave {cents}, not 370.");
        Assert.True(Lab.ElapsedMs < 1600,
            $"The list was BUN, BUN, PIE. BUN needs 1050 ms and PIE 950 ms, and they can go side by side, but the till took {Lab.ElapsedMs} ms. What was PIE waiting for?");
    }

    [Fact(DisplayName = "Calls off a check after one second")]
    public async Task GivesUp()
    {
        var issuer = new Issuer(new Voucher("EEL", 900, 1600, 100), new Voucher("PEA", 25, 820, 100));
        var checkout = new Checkout(issuer);
        int cents = await checkout.RedeemAsync(["EEL", "PEA"]);
        Assert.True(cents == 25, $"The check of EEL needs 1600 ms, and that of PEA 820 ms. Only PEA's 25 should count, but the till gave {cents}.");
        Assert.True(Lab.ElapsedMs < 1400, $"The check of EEL should be given up at 1000 ms, but the till took {Lab.ElapsedMs} ms.");
        await Lab.WhenIdle();
        Assert.True(issuer.Answered == 1, "The till stopped waiting for the check of EEL, but the request stayed open until it was answered.");
        issuer.Recovered = true;
        cents = await checkout.RedeemAsync(["EEL"]);
        Assert.True(cents == 900, $"EEL, worth 900, had timed out. The customer tried it again when the issuer was quick, and the till gave {cents}.");
    }
}
