// fails: A failed copy gives exit code 1, once the others have ended
public class BackupJob(Vault vault)
{
    public async Task<int> RunAsync(string[] databases)
    {
        List<Task> copies = databases.Select(vault.CopyAsync).ToList();
        int exitCode = 0;
        foreach (Task copy in copies)
        {
            try { await copy; }
            catch (IOException)
            {
                exitCode = 1;
                break;
            }
        }
        await vault.CloseAsync();
        return exitCode;
    }
}
