public class BackupJob(Vault vault)
{
    public async Task<int> RunAsync(string[] databases)
    {
        using var remaining = new CountdownEvent(databases.Length);
        foreach (string database in databases)
        {
            _ = CopyAsync(database, remaining);
        }
        await Task.Run(() => remaining.Wait());

        _ = vault.CloseAsync();
        return 0;
    }

    private async Task CopyAsync(string database, CountdownEvent remaining)
    {
        await vault.CopyAsync(database);
        remaining.Signal();
    }
}
