public class TimetableJob(Lease lease, Importer importer)
{
    private static readonly TimeSpan RenewEvery = TimeSpan.FromMilliseconds(500);

    public async Task RunAsync()
    {
        await lease.TakeAsync();

        using var lost = new CancellationTokenSource();
        var timer = new PeriodicTimer(RenewEvery);
        Task renewing = RenewLoopAsync(timer, lost);
        try
        {
            await importer.ImportAsync(lost.Token);
        }
        finally
        {
            // However the import ended: stop the loop, and wait for its last renewal.
            // If the loop failed, its exception replaces the import's cancellation.
            timer.Dispose();
            try { await renewing; }
            finally { await lease.ReleaseAsync(); }
        }
    }

    private async Task RenewLoopAsync(PeriodicTimer timer, CancellationTokenSource lost)
    {
        try
        {
            while (await timer.WaitForNextTickAsync()) await lease.RenewAsync();
        }
        catch
        {
            // Nobody is awaiting this loop yet, so it has to raise the alarm itself.
            lost.Cancel();
            throw;
        }
    }
}
