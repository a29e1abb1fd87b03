// fails: A renewal that is under way ends before the release
public class TimetableJob(Lease lease, Importer importer)
{
    public async Task RunAsync()
    {
        await lease.TakeAsync();
        var lost = new CancellationTokenSource();
        var timer = new Timer(async _ =>
        {
            try { await lease.RenewAsync(); }
            catch (LeaseLostException) { lost.Cancel(); }
        }, null, 500, 500);
        try
        {
            await importer.ImportAsync(lost.Token);
        }
        catch (OperationCanceledException)
        {
            throw new LeaseLostException();
        }
        finally
        {
            await timer.DisposeAsync();
            await lease.ReleaseAsync();
        }
    }
}
