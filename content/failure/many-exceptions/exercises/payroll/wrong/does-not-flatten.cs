// fails: Reports a real failure that comes after a harmless one
public class Payroll(Bank bank)
{
    public async Task RunAsync(string[][] teams)
    {
        Task all = Task.WhenAll(teams.Select(PayTeamAsync));
        try
        {
            await all;
        }
        catch (Exception)
        {
            var serious = all.Exception.InnerExceptions.Where(error => error is not AlreadyPaidException).ToList();
            if (serious.Count > 0) throw new AggregateException(serious);
        }
    }

    private async Task PayTeamAsync(string[] accounts)
    {
        Task team = Task.WhenAll(accounts.Select(bank.TransferAsync));
        try { await team; }
        catch (Exception) { throw team.Exception; }
    }
}
