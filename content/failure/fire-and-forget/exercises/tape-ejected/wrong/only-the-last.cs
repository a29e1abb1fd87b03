// fails: A failed read is thrown once the tape is safely out
public class Backup(Disk disk, Drive drive)
{
    public async Task CopyAsync(string[] files)
    {
        using Tape tape = drive.Load();
        Task writing = Task.CompletedTask;

        foreach (string file in files)
        {
            string content = await disk.ReadAsync(file);

            // The tape takes one write at a time.
            await writing;
            writing = tape.WriteAsync(content);
        }
        await writing;
    }
}
