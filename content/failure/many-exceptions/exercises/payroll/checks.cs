using AwaitLab;
using Xunit;

public class PayrollChecks
{
    [Fact(DisplayName = "Makes all the transfers at once, and succeeds if the only errors are harmless")]
    public async Task Pays()
    {
        await Run((700, null), (600, new AlreadyPaidException("A2")), (900, null), (800, new AlreadyPaidException("B2")));
        Assert.True(Lab.ElapsedMs >= 850, $"Payroll finished after {Lab.ElapsedMs} ms, while a transfer of 900 ms was still under way.");
        Assert.True(Lab.ElapsedMs < 1250, $"The slowest transfer takes 900 ms, but payroll took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
        var began = Lab.ElapsedMs;
        await Run((100, null), (200, null), (300, null), (400, null));
        var took = Lab.ElapsedMs - began;
        Assert.True(took < 750, $"On a quick day the slowest transfer takes 400 ms, but payroll took {took} ms.");
    }

    [Fact(DisplayName = "Reports a real failure that comes after a harmless one")]
    public async Task LooksBehind()
    {
        await Run((100, new AlreadyPaidException("A1")), (250, null), (400, null), (550, new IOException("B2's bank is offline")));
        await Run((100, new AlreadyPaidException("A1")), (400, new InvalidOperationException("A2 is closed")), (250, null), (550, null));
    }

    [Fact(DisplayName = "Reports every real failure, and nothing else")]
    public Task ReportsAll() =>
        Run((100, new IOException("A1's bank is offline")), (1300, new InvalidOperationException("A2 is frozen")),
            (400, new FormatException("B1 is no account number")), (250, new AlreadyPaidException("B2")));

    static async Task Run(params (int Ms, Exception Trouble)[] transfers)
    {
        var bank = new Bank();
        string[] accounts = ["A1", "A2", "B1", "B2"];
        for (int i = 0; i < accounts.Length; i++) bank.Accounts[accounts[i]] = transfers[i];

        Exception thrown = await Record.ExceptionAsync(() => new Payroll(bank).RunAsync([["A1", "A2"], ["B1", "B2"]]));
        foreach (string account in accounts)
            Assert.True(bank.TimesAsked(account) == 1, $"The transfer to {account} was made {bank.TimesAsked(account)} times.");

        var real = transfers.Select(each => each.Trouble).Where(error => error is not (null or AlreadyPaidException)).ToList();
        if (real.Count == 0)
        {
            Assert.True(thrown == null, $"Everyone has been paid, but payroll threw {thrown?.GetType().Name} ({thrown?.Message}).");
            return;
        }
        Assert.True(thrown != null, $"Payroll reported success, although {real[0].Message}.");
        Assert.True(thrown is AggregateException, $"Payroll threw a lone {thrown.GetType().Name} ({thrown.Message}), not an AggregateException.");
        var reported = ((AggregateException)thrown).InnerExceptions;
        Assert.False(reported.Any(error => error is AggregateException), "The AggregateException holds another AggregateException, where the failures themselves should be.");
        Assert.True(reported.Count == real.Count && real.All(error => reported.Contains(error)),
            $"The real failures were [{Describe(real)}], but payroll reported [{Describe(reported)}].");
    }

    static string Describe(IEnumerable<Exception> errors) => string.Join("; ", errors.Select(error => error.Message));
}
