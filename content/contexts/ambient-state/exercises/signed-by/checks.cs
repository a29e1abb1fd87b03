using AwaitLab;
using Xunit;

public class DispensaryChecks
{
    static void Expect(Pharmacy pharmacy, string returned, string drug, string badge)
    {
        string expected = $"{drug}, signed by pharmacist {badge}";
        lock (pharmacy.Printed)
            Assert.True(pharmacy.Printed.Contains(expected),
                $"Badge {badge} dispensed {drug}, but the printer printed: [{string.Join("; ", pharmacy.Printed)}].");
        Assert.True(returned == expected, $"The label said \"{expected}\", but DispenseAsync returned \"{returned}\".");
    }

    [Fact(DisplayName = "A label names the person who dispensed it, and the name is not left behind")]
    public async Task Signs()
    {
        var pharmacy = new Pharmacy();
        string label = await new Dispensary(pharmacy).DispenseAsync("K44", "warfarin");
        Expect(pharmacy, label, "warfarin", "K44");
        Assert.True(Staff.Current == null, $"After DispenseAsync had finished, its caller was still signed in as {Staff.Current}.");
    }

    [Fact(DisplayName = "Two people can dispense at once, each under their own name")]
    public async Task KeepsThemApart()
    {
        var pharmacy = new Pharmacy { PrintMs = 800 };
        var dispensary = new Dispensary(pharmacy);
        Task<string> first = dispensary.DispenseAsync("Z9", "heparin");
        Task<string> second = dispensary.DispenseAsync("M3018", "lithium");
        await Task.WhenAll(first, second);
        Expect(pharmacy, first.Result, "heparin", "Z9");
        Expect(pharmacy, second.Result, "lithium", "M3018");
        Assert.True(Lab.ElapsedMs < 1900, $"Side by side, the two need 1450 ms. They took {Lab.ElapsedMs} ms, so one waited for the other.");
        Assert.True(Lab.BlockedMs < 150, $"Threads were blocked for {Lab.BlockedMs} ms, only to wait for the pharmacy.");
    }
}
