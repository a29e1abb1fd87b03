public class Payroll(Bank bank)
{
    public async Task RunAsync(string[][] teams)
    {
        // One WhenAll over every transfer, so that no await in between can drop a failure.
        Task all = Task.WhenAll(teams.SelectMany(team => team).Select(bank.TransferAsync));
        try
        {
            await all;
        }
        catch (Exception)
        {
            // The exception that was thrown says nothing about the others. Judge each one.
            var serious = all.Exception.InnerExceptions
                .Where(error => error is not AlreadyPaidException)
                .ToList();
            if (serious.Count > 0) throw new AggregateException(serious);
        }
    }
}
