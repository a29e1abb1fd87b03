public class Payroll(Bank bank)
{
    public async Task RunAsync(string[][] teams)
    {
        try
        {
            await Task.WhenAll(teams.Select(PayTeamAsync));
        }
        catch (AlreadyPaidException)
        {
            // Harmless: the money went out on an earlier run.
        }
    }

    private async Task PayTeamAsync(string[] accounts)
    {
        await Task.WhenAll(accounts.Select(bank.TransferAsync));
    }
}
