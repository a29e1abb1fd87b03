public class BackupJob(Vault vault)
{
    public async Task<int> RunAsync(string[] databases)
    {
        List<Task> copies = databases.Select(vault.CopyAsync).ToList();
        int exitCode = 0;
        foreach (Task copy in copies)
        {
            try { await copy; }
            catch (IOException) { exitCode = 1; }
        }
        await vault.CloseAsync();
        return exitCode;
    }
}
