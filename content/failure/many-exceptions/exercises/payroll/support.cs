public sealed class AlreadyPaidException(string account) : Exception($"{account} was already paid");

public sealed class Bank
{
    public async Task TransferAsync(string account)
    {
        lock (asked) asked.Add(account);
        var (ms, trouble) = Accounts[account];
        await Task.Delay(ms);
        if (trouble != null) throw trouble;
    }

    private readonly List<string> asked = new();
    internal Dictionary<string, (int Ms, Exception Trouble)> Accounts { get; } = new();
    internal int TimesAsked(string account) { lock (asked) return asked.Count(each => each == account); }
}

static class Demo
{
    static async Task Main()
    {
        var bank = new Bank();
        bank.Accounts["A1"] = (100, new AlreadyPaidException("A1"));
        bank.Accounts["A2"] = (400, new InvalidOperationException("A2 is closed"));
        bank.Accounts["B1"] = (250, null);
        bank.Accounts["B2"] = (550, new IOException("B2's bank is offline"));
        Console.WriteLine("A1 was paid earlier. A2 and B2 cannot be paid.");
        try
        {
            await new Payroll(bank).RunAsync([["A1", "A2"], ["B1", "B2"]]);
            Console.WriteLine("Payroll says: everyone has been paid");
        }
        catch (AggregateException errors)
        {
            foreach (Exception error in errors.InnerExceptions) Console.WriteLine($"Payroll says: {error.Message}");
        }
    }
}
