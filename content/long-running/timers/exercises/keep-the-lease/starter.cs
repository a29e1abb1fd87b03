public class TimetableJob(Lease lease, Importer importer)
{
    private static readonly TimeSpan RenewEvery = TimeSpan.FromMilliseconds(500);

    public async Task RunAsync()
    {
        await lease.TakeAsync();

        using (new Timer(async _ => await lease.RenewAsync(), null, RenewEvery, RenewEvery))
        {
            await importer.ImportAsync(CancellationToken.None);
        }

        await lease.ReleaseAsync();
    }
}
