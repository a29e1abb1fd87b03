// fails: A lost lease stops the import, and is reported
public class TimetableJob(Lease lease, Importer importer)
{
    public async Task RunAsync()
    {
        await lease.TakeAsync();
        var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(500));
        Task renewing = RenewLoopAsync(timer);
        try
        {
            await importer.ImportAsync(CancellationToken.None);
        }
        finally
        {
            timer.Dispose();
            await renewing;
            await lease.ReleaseAsync();
        }
    }

    private async Task RenewLoopAsync(PeriodicTimer timer)
    {
        while (await timer.WaitForNextTickAsync()) await lease.RenewAsync();
    }
}
