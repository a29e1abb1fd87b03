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
            all.Exception.Flatten().Handle(error => error is AlreadyPaidException);
        }
    }

    private async Task PayTeamAsync(string[] accounts)
    {
        Task team = Task.WhenAll(accounts.Select(bank.TransferAsync));
        try { await team; }
        catch (Exception) { throw team.Exception; }
    }
}
