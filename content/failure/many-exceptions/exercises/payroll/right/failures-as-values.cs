public class Payroll(Bank bank)
{
    public async Task RunAsync(string[][] teams)
    {
        Exception[][] outcomes = await Task.WhenAll(teams.Select(team => Task.WhenAll(team.Select(TryPayAsync))));
        var failures = outcomes.SelectMany(team => team).Where(error => error != null).ToList();
        if (failures.Count > 0) throw new AggregateException(failures);
    }

    private async Task<Exception> TryPayAsync(string account)
    {
        try
        {
            await bank.TransferAsync(account);
            return null;
        }
        catch (Exception error)
        {
            return error is AlreadyPaidException ? null : error;
        }
    }
}
