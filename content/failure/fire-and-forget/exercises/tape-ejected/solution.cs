public class Backup(Disk disk, Drive drive)
{
    public async Task CopyAsync(string[] files)
    {
        using Tape tape = drive.Load();
        Task writing = Task.CompletedTask;
        try
        {
            foreach (string file in files)
            {
                string content = await disk.ReadAsync(file);

                // The tape takes one write at a time.
                await writing;
                writing = tape.WriteAsync(content);
            }
        }
        finally
        {
            // Every way out passes through here before the tape is disposed, so the
            // latest write always has an owner to wait for it and see it fail.
            await writing;
        }
    }
}
