public class BackupJob(Vault vault)
{
    public async Task<int> RunAsync(string[] databases)
    {
        try
        {
            // Counts down like the event did, but also counts a failure, and reports it.
            await Task.WhenAll(databases.Select(vault.CopyAsync));
            return 0;
        }
        catch (IOException)
        {
            return 1;
        }
        finally
        {
            // Awaited, because only what Main is waiting for keeps the process alive.
            await vault.CloseAsync();
        }
    }
}
