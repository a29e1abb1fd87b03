using AwaitLab;
using Xunit;

public class BackupChecks
{
    [Fact(DisplayName = "Writes every file, with reading and writing overlapped")]
    public async Task Copies()
    {
        var tape = new Tape { WriteMs = 550 };
        await Copy(new Disk { ReadMs = 400 }, tape, ["ledger", "photos", "plans", "rota"], null);
        Assert.True(tape.Contents == "LEDGER, PHOTOS, PLANS, ROTA", $"The tape should hold [LEDGER, PHOTOS, PLANS, ROTA], but it holds [{tape.Contents}].");
        Assert.True(Lab.ElapsedMs < 3100, $"Four reads of 400 ms and writes of 550 ms take 2600 ms when they overlap. This took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "A failed read is thrown once the tape is safely out")]
    public Task ReadFails() =>
        Copy(new Disk { ReadMs = 200, Unreadable = "photos" }, new Tape { WriteMs = 1500 }, ["ledger", "photos", "plans"], "cannot read photos");

    [Fact(DisplayName = "A failed write is thrown, even the last, and leaves nothing running")]
    public async Task WriteFails()
    {
        await Copy(new Disk { ReadMs = 150 }, new Tape { WriteMs = 400, Unwritable = "WIKI" }, ["mail", "wiki"], "no room for WIKI");
        await Copy(new Disk { ReadMs = 600 }, new Tape { WriteMs = 200, Unwritable = "MAIL" }, ["mail", "wiki", "rota"], "no room for MAIL");
    }

    static async Task Copy(Disk disk, Tape tape, string[] files, string failure)
    {
        Exception error = await Record.ExceptionAsync(() => new Backup(disk, new Drive { Tape = tape }).CopyAsync(files));
        Assert.True(tape.Mishap == null, tape.Mishap);
        Assert.True(Volatile.Read(ref disk.Reading) == 0, "CopyAsync ended while a read was still under way, with nobody waiting for it.");
        string ending = error == null ? "succeeded" : $"threw {error.GetType().Name} ({error.Message})";
        Assert.True(error?.Message == failure,
            failure == null ? $"Nothing failed, but CopyAsync {ending}." : $"The backup failed with \"{failure}\", but CopyAsync {ending}.");
    }
}
