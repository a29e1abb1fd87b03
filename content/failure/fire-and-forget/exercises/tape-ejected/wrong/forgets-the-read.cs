// fails: A failed write is thrown, even the last, and leaves nothing running
public class Backup(Disk disk, Drive drive)
{
    public async Task CopyAsync(string[] files)
    {
        using Tape tape = drive.Load();
        Task writing = Task.CompletedTask;

        foreach (string file in files)
        {
            Task<string> reading = disk.ReadAsync(file);
            await writing;
            writing = tape.WriteAsync(await reading);
        }
        await writing;
    }
}
