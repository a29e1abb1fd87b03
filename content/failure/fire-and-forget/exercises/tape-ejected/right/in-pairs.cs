public class Backup(Disk disk, Drive drive)
{
    public async Task CopyAsync(string[] files)
    {
        using Tape tape = drive.Load();
        Task writing = Task.CompletedTask;

        foreach (string file in files)
        {
            Task<string> reading = disk.ReadAsync(file);
            await Task.WhenAll(reading, writing);
            writing = tape.WriteAsync(await reading);
        }
        await writing;
    }
}
