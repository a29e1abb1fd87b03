// fails: Writes every file, with reading and writing overlapped
public class Backup(Disk disk, Drive drive)
{
    public async Task CopyAsync(string[] files)
    {
        using Tape tape = drive.Load();
        foreach (string file in files)
            await tape.WriteAsync(await disk.ReadAsync(file));
    }
}
