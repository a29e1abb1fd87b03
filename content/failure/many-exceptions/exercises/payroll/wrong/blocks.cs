// fails: Makes all the transfers at once, and succeeds if the only errors are harmless
public class Payroll(Bank bank)
{
    public async Task RunAsync(string[][] teams)
    {
        try
        {
            Task.WhenAll(teams.SelectMany(team => team).Select(bank.TransferAsync)).Wait();
        }
        catch (AggregateException errors)
        {
            errors.Handle(error => error is AlreadyPaidException);
        }
    }
}
