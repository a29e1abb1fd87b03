public class TimetableJob(Lease lease, Importer importer)
{
    public async Task RunAsync()
    {
        await lease.TakeAsync();
        using var lost = new CancellationTokenSource();
        Task import = importer.ImportAsync(lost.Token);
        try
        {
            while (await Task.WhenAny(import, Task.Delay(500)) != import)
                await lease.RenewAsync();
            await import;
        }
        catch (LeaseLostException)
        {
            lost.Cancel();
            await import.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }
        finally
        {
            await lease.ReleaseAsync();
        }
    }
}
