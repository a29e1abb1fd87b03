// fails: A failed copy gives exit code 1, once the others have ended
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

        await vault.CloseAsync();
        return 0;
    }

    private async Task CopyAsync(string database, CountdownEvent remaining)
    {
        try { await vault.CopyAsync(database); }
        finally { remaining.Signal(); }
    }
}
